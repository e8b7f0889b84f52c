#include "twinparse/crosscheck/findings/blame.h"

#include <algorithm>

namespace twinparse::crosscheck {
namespace {

/// Of phrases for one node, and of contexts.
constexpr std::size_t most_experiments = 6;

bool is_above(const Derivation& tree, std::size_t upper, std::size_t lower) {
  return upper >= lower && first_below(tree, upper) <= lower;
}

/// One past the root for the root.
std::size_t parent_of(const Derivation& tree, std::size_t node) {
  std::size_t above = node + 1;
  while (above < tree.nodes().size() && !is_above(tree, above, node)) ++above;
  return above;
}

void mark_path(const Derivation& tree, std::size_t node, Marks& marks) {
  for (; node <= marks.top; node = parent_of(tree, node)) marks.is_marked[node] = true;
}

void mark_rules_below(const Derivation& tree, std::size_t node, Marks& marks) {
  for (std::size_t below = first_below(tree, node); below < node; ++below) {
    if (tree.nodes()[below].rule != no_rule) marks.is_marked[below] = true;
  }
}

Input tokens_under(const Parsed& parsed, std::size_t node) {
  const Tokens tokens = range_of(parsed.tree.nodes()[node]).in(parsed.input);
  return {tokens.begin(), tokens.end()};
}

}  // namespace

struct Blamer::Inquiry {
  const Parsed& failing;
  bool is_in_output;
  const Passes& passes;
  const Parsed* witness;

  /// The witness's nodes of a symbol.
  std::vector<std::size_t> witnesses_of(SymbolId symbol) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; witness != nullptr && i < witness->tree.nodes().size(); ++i) {
      if (witness->tree.nodes()[i].symbol == symbol && found.size() < 2 * most_experiments)
        found.push_back(i);
    }
    return found;
  }
};

Blamer::Blamer(const Phrasebook& book) : book_(book), recognizer_(book.language().resolved()) {}

std::optional<Parsed> Blamer::parse(Input input) {
  Parsed parsed{std::move(input)};
  if (!recognizer_.parse(book_.word_table().terminals_of(parsed.input), parsed.tree).accepted)
    return std::nullopt;
  return parsed;
}

Marks Blamer::blame(const Parsed& failing, bool is_in_output, const Passes& passes,
                    const Parsed* witness) {
  const Inquiry inquiry{failing, is_in_output, passes, witness};
  const Derivation& tree = failing.tree;
  Marks marks{.is_marked = std::vector<bool>(tree.nodes().size())};
  find_culprits(inquiry, !is_in_output, marks);
  if (marks.culprits.empty() && is_in_output) find_culprits(inquiry, true, marks);
  if (marks.culprits.empty()) {
    mark_all(failing, marks);
    return marks;
  }
  marks.top = marks.culprits.back();
  while (!is_above(tree, marks.top, marks.culprits.front())) marks.top = parent_of(tree, marks.top);
  while (!marks.is_whole && passes_elsewhere(inquiry, marks.top)) {
    marks.is_whole = marks.top == tree.root();
    if (!marks.is_whole) marks.top = parent_of(tree, marks.top);
  }
  for (const std::size_t culprit : marks.culprits) {
    mark_path(tree, culprit, marks);
    if (!is_in_output && passes_with_own_rule(inquiry, culprit))
      mark_rules_below(tree, culprit, marks);
  }
  return marks;
}

/// If so, the fault lies further down, where it is in several nodes and no one replacement helps.
bool Blamer::passes_with_own_rule(const Inquiry& inquiry, std::size_t index) {
  const DerivationNode& node = inquiry.failing.tree.nodes()[index];
  if (node.rule == no_rule || !book_.has_passed(node.rule)) return false;
  const Input phrase = book_.phrase_of(node.rule);
  const Range range = range_of(node);
  return phrase.size() < range.size() &&
         passes_as(inquiry, spliced(inquiry.failing.input, range, phrase), node.symbol,
                   {range.begin, range.begin + phrase.size()});
}

void Blamer::find_culprits(const Inquiry& inquiry, bool varies_words, Marks& marks) {
  const Parsed& failing = inquiry.failing;
  for (std::size_t index = 0; index < failing.tree.nodes().size(); ++index) {
    if (!marks.culprits.empty() && is_above(failing.tree, index, marks.culprits.back())) continue;
    const DerivationNode& node = failing.tree.nodes()[index];
    const Range range = range_of(node);
    for (const Input& phrase : alternatives(inquiry, index)) {
      if (!varies_words && std::ranges::equal(book_.word_table().terminals_of(phrase),
                                              range.in(failing.tree.sentence()))) {
        continue;
      }
      if (!passes_as(inquiry, spliced(failing.input, range, phrase), node.symbol,
                     {range.begin, range.begin + phrase.size()})) {
        continue;
      }
      if (marks.culprits.empty()) {
        marks.remedied = node.symbol;
        marks.remedy = phrase;
      }
      marks.culprits.push_back(lowest_alike(failing.tree, index));
      for (std::size_t above = marks.culprits.back() + 1; above <= index; ++above)
        marks.alike.push_back(failing.tree.nodes()[above].rule);
      break;
    }
  }
}

InputList Blamer::alternatives(const Inquiry& inquiry, std::size_t index) const {
  const DerivationNode& node = inquiry.failing.tree.nodes()[index];
  if (node.symbol == workbench::end_of_input) return {};
  InputList phrases{book_.plain_phrase(node.symbol)};
  const std::vector<WordId>& words = book_.word_table().words_of(node.symbol);
  for (std::size_t i = 0; i < std::min<std::size_t>(words.size(), 2); ++i)
    phrases.push_back({words[i]});
  for (const RuleId rule :
       inquiry.is_in_output ? std::vector<RuleId>() : book_.rules_of(node.symbol)) {
    if (rule != node.rule && phrases.size() <= most_experiments)
      phrases.push_back(book_.phrase_of(rule));
  }
  for (const std::size_t other : inquiry.witnesses_of(node.symbol))
    phrases.push_back(tokens_under(*inquiry.witness, other));
  std::erase(phrases, tokens_under(inquiry.failing, index));
  return phrases;
}

bool Blamer::passes_elsewhere(const Inquiry& inquiry, std::size_t index) {
  const DerivationNode& node = inquiry.failing.tree.nodes()[index];
  std::vector<Context> contexts = book_.contexts_of(node.symbol);
  contexts.resize(std::min(contexts.size(), inquiry.is_in_output ? 1 : most_experiments));
  for (const std::size_t other : inquiry.witnesses_of(node.symbol))
    contexts.push_back({inquiry.witness->input, range_of(inquiry.witness->tree.nodes()[other])});
  const Input phrase = tokens_under(inquiry.failing, index);
  return std::ranges::any_of(contexts, [&](const Context& context) {
    const Input candidate = context.around(phrase);
    // Other operands round it are no other context.
    return book_.word_table().terminals_of(candidate) != inquiry.failing.tree.sentence() &&
           passes_as(inquiry, candidate, node.symbol,
                     {context.hole.begin, context.hole.begin + phrase.size()});
  });
}

/// A phrase shows nothing if precedence gives its tokens to other nodes.
bool Blamer::passes_as(const Inquiry& inquiry, const Input& candidate, SymbolId symbol,
                       Range range) {
  const std::optional<Parsed> parsed = parse(candidate);
  const auto is_the_phrase = [&](const DerivationNode& node) {
    return node.symbol == symbol && range_of(node) == range;
  };
  return parsed && std::ranges::any_of(parsed->tree.nodes(), is_the_phrase) &&
         inquiry.passes(candidate);
}

/// With `item: macro` and only one rule for `macro`, that rule is the same construct.
std::size_t Blamer::lowest_alike(const Derivation& tree, std::size_t index) const {
  while (tree.children(index).size() == 1 &&
         book_.rules_of(tree.nodes()[index - 1].symbol).size() == 1) {
    --index;
  }
  return index;
}

void Blamer::mark_all(const Parsed& failing, Marks& marks) const {
  const std::vector<DerivationNode>& nodes = failing.tree.nodes();
  marks.top = failing.tree.root();
  marks.is_whole = true;
  if (marks.culprits.empty()) marks.culprits.push_back(marks.top);
  for (std::size_t index = nodes.size(); index-- > 0;) {
    if (nodes[index].rule == no_rule) continue;
    marks.is_marked[index] = true;
    if (!book_.has_passed(nodes[index].rule) && is_above(failing.tree, marks.culprits[0], index))
      marks.culprits[0] = index;
  }
}

void Blamer::mark_what_was_needed(const Parsed& failing, bool doubts_unpassed, Marks& marks) const {
  const Derivation& tree = failing.tree;
  const std::size_t top = marks.top;
  const std::vector<Context> contexts = book_.contexts_of(tree.nodes()[top].symbol);
  if (!contexts.empty() &&
      contexts[0].around(tokens_under(failing, top)).size() < failing.input.size()) {
    marks.top = tree.root();
    mark_path(tree, top, marks);
  }
  for (std::size_t index = top; index-- > first_below(tree, top);) {
    const DerivationNode& node = tree.nodes()[index];
    if (node.rule == no_rule || marks.is_marked[index]) continue;
    const bool is_long = range_of(node).size() > book_.plain_phrase(node.symbol).size();
    if (!is_long && (!doubts_unpassed || book_.has_passed(node.rule))) continue;
    mark_path(tree, index, marks);
    if (is_above(tree, marks.culprits[0], index)) marks.culprits[0] = index;
  }
}

std::optional<Input> Blamer::repaired(Parsed parsed, const Construct& construct,
                                      const Marks& marks) {
  const bool has_construct = construct.find(parsed).has_value();
  const auto next_culprit = [&]() -> std::optional<std::size_t> {
    if (has_construct) return construct.find(parsed);
    const std::vector<std::size_t> culprits = construct.culprits_in(parsed);
    return culprits.empty() ? std::nullopt : std::optional(culprits.front());
  };
  bool has_changed = false;
  for (auto culprit = next_culprit(); culprit && remove(parsed, *culprit, construct, marks);
       culprit = next_culprit()) {
    has_changed = true;
  }
  return has_changed ? std::optional(std::move(parsed.input)) : std::nullopt;
}

/// Replaces the smallest phrase round the culprit that leaves a sentence with fewer culprits.
bool Blamer::remove(Parsed& parsed, std::size_t culprit, const Construct& construct,
                    const Marks& marks) {
  const std::size_t before = construct.culprits_in(parsed).size();
  for (std::size_t index = culprit; index <= parsed.tree.root();
       index = parent_of(parsed.tree, index)) {
    const DerivationNode node = parsed.tree.nodes()[index];
    InputList phrases;
    if (node.symbol == marks.remedied) phrases.push_back(marks.remedy);
    if (book_.has_passed_phrase(node.symbol)) phrases.push_back(book_.plain_phrase(node.symbol));
    for (const Input& phrase : phrases) {
      std::optional<Parsed> next = parse(spliced(parsed.input, range_of(node), phrase));
      if (!next || construct.culprits_in(*next).size() >= before) continue;
      parsed = std::move(*next);
      return true;
    }
  }
  return false;
}

}  // namespace twinparse::crosscheck
