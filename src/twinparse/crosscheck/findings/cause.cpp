#include "twinparse/crosscheck/findings/cause.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::crosscheck {
namespace {

using workbench::describe_rule;
using workbench::describe_symbol;

/// `%left "+" "-"`
std::string declaration_of(const Grammar& grammar, SymbolId terminal) {
  const workbench::Precedence precedence = grammar.symbol(terminal).precedence;
  std::string text(directive_of(precedence.associativity));
  for (const SymbolId other : grammar.terminals()) {
    if (grammar.symbol(other).precedence.level == precedence.level)
      text += ' ' + describe_symbol(grammar, other);
  }
  return text;
}

/// Operators of one level are one cause, named by their declaration.
std::string describe_family(const Grammar& grammar, RuleId rule) {
  const SymbolId terminal = grammar.precedence_terminal(rule);
  const std::vector<SymbolId>& rhs = grammar.rule(rule).rhs;
  if (terminal == no_symbol || grammar.symbol(terminal).precedence.level == 0 || rhs.empty())
    return describe_rule(grammar, rule);
  // A long rule has a level by chance, as from a ')', unless it is recursive as `?:` is.
  const auto is_operand = [&](SymbolId symbol) {
    return rhs.size() <= 3 ? !grammar.is_terminal(symbol) : symbol == grammar.rule(rule).lhs;
  };
  const bool is_operator = is_operand(rhs.front()) || is_operand(rhs.back());
  return is_operator ? declaration_of(grammar, terminal) : describe_rule(grammar, rule);
}

bool only_hands_up(const Derivation& tree, std::size_t node) {
  return std::ranges::any_of(tree.children(node), [&](std::size_t child) {
    return tree.nodes()[child].rule != no_rule &&
           range_of(tree.nodes()[child]) == range_of(tree.nodes()[node]);
  });
}

/// Which part of an EBNF rule a helper's rule is: `"*"` of `( "+" | "*" )`.
std::string describe_part(const Grammar& grammar, RuleId rule) {
  std::vector<std::string> symbols;
  for (const SymbolId symbol : grammar.rule(rule).rhs)
    symbols.push_back(grammar.is_helper(symbol) ? "..." : describe_symbol(grammar, symbol));
  return symbols.empty() ? "a part left out" : joined(symbols, " ");
}

/// A declaration stands for any number of its operators.
std::string list_of(const std::map<std::string, std::size_t>& counts) {
  std::vector<std::string> items;
  items.reserve(counts.size());
  for (const auto& [item, count] : counts)
    items.push_back(count == 1 || item.starts_with('%') ? item
                                                        : fmt::format("{}, {} times", item, count));
  return joined(items, "  with  ");
}

std::string in_several_places(const std::string& symbol) {
  return fmt::format("several phrases of {} in several places", symbol);
}

std::string_view describe_wrong_place(const FailedCase& failure) {
  const std::size_t offset = failure.verdicts.front().offset.value_or(0);
  const Range right = failure.error_place.value_or(Range());
  if (offset == 0) return "the start of the text is given as the place of ";
  if (offset < right.begin) return "too early a place is given for ";
  return offset == right.end ? "the end of the token is given as the place of "
                             : "too late a place is given for ";
}

std::string grammar_says_of_text(const Reading& reading) {
  const bool is_token = reading.refused < reading.spans.size();
  if (!is_token && !reading.error) return "rejects it: it ends too soon";
  const Span span = is_token ? reading.spans[reading.refused] : *reading.error;
  const std::string text = utf8::quote(escape(span.in(reading.text)));
  return is_token ? fmt::format("rejects it at token {}, {}", reading.refused + 1, text)
                  : fmt::format("rejects it: the scanner finds no token at {}", text);
}

}  // namespace

void Cause::prepend(std::string_view words) {
  text.insert(0, words);
  for (std::string& other : wider) other.insert(0, words);
}

std::string_view who_is_meant(Symptom symptom) {
  if (symptom.kind != FindingKind::differs)
    return symptom.parser == 0 ? "" : "in the second parser: ";
  if (symptom.parser == Symptom::both) return "";
  return symptom.parser == 0 ? "only the first accepts " : "only the second accepts ";
}

CauseWriter::CauseWriter(const TestedLanguage& language)
    : language_(language),
      grammar_(language.grammar()),
      recognizer_(language.resolved()),
      outliner_(language) {}

Cause CauseWriter::refusal_cause(const FailedCase& failure) {
  Cause cause = failure.is_sentence()
                    ? Cause{"a sentence that the grammar refuses in the template"}
                    : refusal_of(language_.word_table().terminals_of(failure.input));
  if (failure.is_valid) cause.prepend("valid only in the template: ");
  if (failure.symptom.kind == FindingKind::error_place) {
    cause.wider = {"several errors"};
    cause.prepend(describe_wrong_place(failure));
  }
  cause.prepend(who_is_meant(failure.symptom));
  return cause;
}

Cause CauseWriter::refusal_of(const Sentence& terminals) {
  const workbench::Recognition verdict = recognizer_.judge(terminals);
  const std::string place = place_after(Tokens(terminals).first(verdict.position));
  if (terminals.empty()) return {"no token at all"};
  if (verdict.position == terminals.size())
    return {"end of input " + place, {"end of input in several places"}};
  const SymbolId token = terminals[verdict.position];
  if (verdict.nonassoc_rule != no_rule) {
    const std::string chain = "a chain of " + declaration_of(grammar_, token);
    return {
        place.ends_with("sentence") ? chain : chain + ' ' + place.substr(place.find(" in ") + 1),
        {chain + " in several places"}};
  }
  return {describe_symbol(grammar_, token) + ' ' + place, {"several tokens " + place}};
}

/// The rule that is open after a viable prefix, as the automaton's state would tell.
std::string CauseWriter::place_after(Tokens prefix) {
  if (prefix.empty()) return "at the start of a sentence";
  const Derivation tree = outliner_.completion(prefix);
  for (std::size_t index = 0; index < tree.nodes().size(); ++index) {
    const DerivationNode& node = tree.nodes()[index];
    if (node.first_token >= prefix.size() || node.end_token <= prefix.size()) continue;
    SymbolId last = no_symbol;
    for (const std::size_t child : tree.children(index)) {
      const DerivationNode& part = tree.nodes()[child];
      if (part.first_token < prefix.size())
        last = grammar_.is_helper(part.symbol) ? prefix.back() : part.symbol;
    }
    return fmt::format("after {} in {}", describe_symbol(grammar_, last),
                       describe_rule(grammar_, node.rule));
  }
  return tree.nodes().empty() ? "after a start that leads to no sentence"
                              : "after a whole sentence";
}

std::string CauseWriter::describe_culprit(const Parsed& failing, std::size_t index,
                                          bool is_alone) const {
  const DerivationNode& node = failing.tree.nodes()[index];
  if (node.rule == no_rule) {
    return fmt::format("{} spelled '{}'", describe_symbol(grammar_, node.symbol),
                       escape(language_.word_table().text_of(failing.input[node.first_token])));
  }
  if (grammar_.is_helper(node.symbol))
    return describe_part(grammar_, node.rule) + "  in  " + describe_rule(grammar_, node.rule);
  return is_alone ? describe_rule(grammar_, node.rule) : describe_family(grammar_, node.rule);
}

Cause CauseWriter::construct_cause(const Parsed& failing, const Marks& marks,
                                   Symptom symptom) const {
  const std::vector<DerivationNode>& nodes = failing.tree.nodes();
  const std::size_t culprit = marks.culprits.front();
  Cause cause{.rules = marks.alike};
  std::map<std::string, std::size_t> others;
  for (std::size_t index = 0; index <= marks.top; ++index) {
    if (!marks.is_marked[index]) continue;
    if (nodes[index].rule != no_rule) cause.rules.push_back(nodes[index].rule);
    if (std::ranges::count(marks.culprits, index) != 0) {
      if (index != culprit) ++others[describe_culprit(failing, index, false)];
    } else if (index == marks.top || !only_hands_up(failing.tree, index)) {
      ++others[describe_family(grammar_, nodes[index].rule)];
    }
  }
  if (marks.is_whole) ++others["nothing round it"];
  const std::string own = describe_culprit(failing, culprit, others.empty());
  const std::string symbol = describe_symbol(
      grammar_, marks.remedied == no_symbol ? nodes[culprit].symbol : marks.remedied);
  if (!others.empty()) {
    cause.wider = {own + "  with several others",
                   fmt::format("several phrases of {}  with  {}", symbol, list_of(others)),
                   in_several_places(symbol)};
    for (const std::size_t other : std::span(marks.culprits).subspan(1)) {
      cause.wider.push_back(describe_culprit(failing, other, false) + "  with several others");
      cause.wider.push_back(in_several_places(describe_symbol(grammar_, nodes[other].symbol)));
    }
  } else if (nodes[culprit].rule == no_rule) {
    cause.wider = {"several spellings of " + symbol};
  } else if (nodes[culprit].size == 2 && nodes[culprit - 1].rule == no_rule) {
    cause.wider = {"several alternatives of " + symbol};
  }
  ++others[own];
  cause.text = failing.input.empty() ? "the empty sentence" : list_of(others);
  cause.prepend(who_is_meant(symptom));
  return cause;
}

bool CauseWriter::mentions(std::string_view cause, RuleId rule) const {
  return rule != no_rule && (cause.find(describe_rule(grammar_, rule)) != std::string_view::npos ||
                             cause.find(describe_family(grammar_, rule)) != std::string_view::npos);
}

std::pair<SymbolId, SymbolId> CauseWriter::site_of(const Input& input) {
  const Sentence terminals = language_.word_table().terminals_of(input);
  const std::size_t at = recognizer_.judge(terminals).position;
  const SymbolId before = at == 0 ? workbench::end_of_input : terminals[at - 1];
  return {at == terminals.size() ? workbench::end_of_input : terminals[at],
          language_.ends_a_phrase(before) ? no_symbol : before};
}

std::string CauseWriter::grammar_says(const FailedCase& failure) {
  const WordTable& word_table = language_.word_table();
  if (failure.symptom.kind == FindingKind::grouping)
    return "groups it as " + excerpt(word_table.show(failure.bracketed->input));
  if (failure.is_overruled)
    return failure.is_valid ? "accepts it in the template" : "rejects it in the template";
  if (failure.is_valid) return "accepts it";
  if (failure.raw) return grammar_says_of_text(*failure.raw);
  const std::size_t position = recognizer_.judge(word_table.terminals_of(failure.input)).position;
  if (position == failure.input.size()) return "rejects it: it ends too soon";
  return fmt::format("rejects it at token {}, '{}'", position + 1,
                     escape(word_table.text_of(failure.input[position])));
}

}  // namespace twinparse::crosscheck
