#include "twinparse/crosscheck/inputs/survey.h"

#include <algorithm>
#include <utility>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t usual_attempts = 10;
constexpr std::size_t attempts_for_a_gateway = 48;
constexpr std::size_t deepest_variation = 3;

std::vector<Context> passed_contexts(const Phrasebook& book, SymbolId symbol) {
  std::vector<Context> contexts = book.contexts_of(symbol);
  std::erase_if(contexts, [](const Context& context) { return !context.has_passed; });
  return contexts;
}

}  // namespace

Survey::Survey(Phrasebook& book)
    : book_(book), recognizer_(book.language().resolved()), goals_(book.grammar().rule_count()) {
  for (const Example& example : book.examples()) queue_.push_back(example.rule());
}

std::vector<Probe> Survey::next_probes(std::size_t most) {
  std::vector<Probe> probes;
  do {
    refill();
    while (!queue_.empty() && probes.size() < most) {
      const RuleId rule = queue_.front();
      queue_.pop_front();
      std::optional<Input> input =
          goals_[rule].attempts == 0 ? first_probe(rule) : further_probe(rule);
      if (!input) continue;
      has_passed_[*input] = false;
      probes.push_back({std::move(*input), rule});
    }
  } while (probes.empty() && (!retries_.empty() || (has_learned_ && !without_context_.empty())));
  return probes;
}

/// Retries go first, since the rules below a refused one cannot pass before it does.
void Survey::refill() {
  queue_.insert(queue_.begin(), retries_.begin(), retries_.end());
  retries_.clear();
  if (!queue_.empty() || !std::exchange(has_learned_, false)) return;
  queue_.assign(without_context_.begin(), without_context_.end());
  without_context_.clear();
}

std::optional<Input> Survey::first_probe(RuleId rule) {
  const Example& shortest = book_.shortest_example(rule);
  Goal& goal = goals_[rule];
  goal.attempts = 1;
  const Input input = book_.in_plain_words(shortest.sentence());
  if (const auto earlier = has_passed_.find(input); earlier != has_passed_.end()) {
    if (earlier->second) book_.learn(input, shortest.tree);
    if (!earlier->second) retries_.push_back(rule);
    return std::nullopt;
  }
  const bool is_doubtful =
      std::ranges::any_of(shortest.tree.nodes(), [&](const DerivationNode& node) {
        return node.rule != no_rule && goals_[node.rule].is_tainted;
      });
  if (!is_doubtful || passed_contexts(book_, book_.grammar().rule(rule).lhs).empty()) return input;
  goal.is_tainted = true;
  return further_probe(rule);
}

std::optional<Input> Survey::further_probe(RuleId rule) {
  constexpr std::size_t tries = 12;
  Goal& goal = goals_[rule];
  goal.is_tainted = !book_.has_passed(rule) || book_.is_replaced(rule);
  if (book_.has_passed(rule)) return std::nullopt;
  const std::vector<Context> contexts = passed_contexts(book_, book_.grammar().rule(rule).lhs);
  if (contexts.empty()) {
    without_context_.push_back(rule);
    return std::nullopt;
  }
  for (const std::size_t most = most_attempts(rule); goal.attempts < most;) {
    const std::size_t turn = goal.attempts++ - 1;
    for (std::size_t again = 0; again < tries; ++again) {
      Input input = variation(rule, contexts, again == 0 ? turn : attempts_for_a_gateway);
      if (!has_passed_.contains(input) && uses(input, rule)) return input;
    }
  }
  book_.avoid(rule);
  return std::nullopt;
}

/// A *gateway* has a part of which no phrase has passed, so other rules depend on it.
std::size_t Survey::most_attempts(RuleId rule) const {
  std::size_t attempts = usual_attempts;
  for (const SymbolId part : book_.grammar().rule(rule).rhs) {
    if (book_.has_passed_phrase(part)) continue;
    attempts += book_.grammar().is_terminal(part)
                    ? book_.word_table().words_of(part).size() / 2
                    : usual_attempts + 2 * book_.grammar().rules_of(part).size();
  }
  return std::min(attempts, attempts_for_a_gateway);
}

/// Turn 0 is as plain as can be. The next turns go through the alternatives of the parts that have
/// never passed, and all else is left to chance.
Input Survey::variation(RuleId rule, const std::vector<Context>& contexts, std::size_t turn) {
  Input phrase;
  bool is_in_order = turn == 0;
  for (const SymbolId part : book_.grammar().rule(rule).rhs) {
    const std::vector<RuleId> rules = book_.rules_of(part);
    const std::vector<WordId>& words = book_.word_table().words_of(part);
    const bool is_open = turn > 0 && !book_.has_passed_phrase(part);
    if (is_open && turn < rules.size()) {
      append_rule(rules[turn], deepest_variation, phrase);
      is_in_order = true;
    } else if (is_open && turn < words.size()) {
      phrase.push_back(words[turn]);
      is_in_order = true;
    } else {
      append_part(part, turn == 0 ? deepest_variation : 0, phrase);
    }
  }
  if (is_in_order) return contexts[0].around(phrase);
  if (turn % 2 == 1) return contexts[workbench::pick(random_, contexts.size())].around(phrase);
  return with_new_neighbours(std::move(phrase), book_.grammar().rule(rule).lhs);
}

/// A context may have passed only by its neighbours: C's `extern` needs a type and a name after it.
/// So this builds a few rules round the phrase anew, and takes a passed context for the outermost.
Input Survey::with_new_neighbours(Input phrase, SymbolId symbol) {
  for (std::size_t level = 0; level < deepest_variation; ++level) {
    std::vector<workbench::Place> places = book_.places_of(symbol);
    std::erase_if(places, [&](workbench::Place place) { return !book_.has_passed(place.rule); });
    if (places.empty()) break;
    const workbench::Place place = places[workbench::pick(random_, places.size())];
    const workbench::Rule& above = book_.grammar().rule(place.rule);
    Input wider;
    for (std::size_t position = 0; position < above.rhs.size(); ++position) {
      if (position == place.position) {
        wider.insert(wider.end(), phrase.begin(), phrase.end());
      } else {
        append_part(above.rhs[position], 1, wider);
      }
    }
    phrase = std::move(wider);
    symbol = above.lhs;
  }
  const std::vector<Context> contexts = passed_contexts(book_, symbol);
  return contexts.empty() ? phrase : contexts[0].around(phrase);
}

void Survey::append_rule(RuleId rule, std::size_t depth, Input& out) {
  for (const SymbolId part : book_.grammar().rule(rule).rhs) append_part(part, depth + 1, out);
}

void Survey::append_part(SymbolId symbol, std::size_t depth, Input& out) {
  const std::vector<WordId>& words = book_.word_table().words_of(symbol);
  const bool is_plain = depth >= deepest_variation ||
                        workbench::pick(random_, book_.has_passed_phrase(symbol) ? 2 : 4) == 0;
  std::vector<RuleId> rules = is_plain ? std::vector<RuleId>() : book_.rules_of(symbol);
  std::erase_if(rules, [&](RuleId rule) { return book_.is_avoided(rule); });
  if (!rules.empty()) return append_rule(rules[workbench::pick(random_, rules.size())], depth, out);
  if (!is_plain && !words.empty())
    return out.push_back(words[workbench::pick(random_, words.size())]);
  const Input phrase = book_.plain_phrase(symbol);
  out.insert(out.end(), phrase.begin(), phrase.end());
}

/// Precedence may refuse a row of phrases, or read it as other rules.
bool Survey::uses(const Input& input, RuleId rule) {
  return recognizer_.parse(book_.word_table().terminals_of(input), tree_).accepted &&
         std::ranges::count(tree_.nodes(), rule, &DerivationNode::rule) != 0;
}

void Survey::note_pass(const Probe& probe) {
  has_learned_ = has_passed_[probe.input] = true;
  // Of an ambiguous sentence, the recognizer may give a tree without the rule.
  const Example& shortest = book_.shortest_example(probe.rule);
  const bool is_shortest = book_.word_table().terminals_of(probe.input) == shortest.sentence();
  if (is_shortest) {
    book_.learn(probe.input, shortest.tree);
  } else if (uses(probe.input, probe.rule)) {
    book_.learn(probe.input, tree_);
  }
}

void Survey::note_refusal(const Probe& probe) {
  book_.note_refusal(probe.input);
  note_passed_over(probe);
}

void Survey::note_passed_over(const Probe& probe) {
  goals_[probe.rule].is_tainted = true;
  retries_.push_back(probe.rule);
}

void Survey::note_hang(const Probe& probe) {
  goals_[probe.rule].attempts += usual_attempts / 2;
  note_refusal(probe);
}

}  // namespace twinparse::crosscheck
