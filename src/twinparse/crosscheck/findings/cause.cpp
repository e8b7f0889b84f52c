#include "twinparse/crosscheck/findings/cause.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/crosscheck/model/text.h"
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
  const bool is_operator = terminal != no_symbol &&
                           grammar.symbol(terminal).precedence.level != 0 && !rhs.empty() &&
                           (!grammar.is_terminal(rhs.front()) || !grammar.is_terminal(rhs.back()));
  return is_operator ? declaration_of(grammar, terminal) : describe_rule(grammar, rule);
}

bool only_hands_up(const Derivation& tree, std::size_t node) {
  return std::ranges::any_of(tree.children(node), [&](std::size_t child) {
    return tree.nodes()[child].rule != no_rule &&
           range_of(tree.nodes()[child]) == range_of(tree.nodes()[node]);
  });
}

/// The first empty rule of a tree, else its first rule.
RuleId lowest_rule(const Derivation& tree) {
  const auto rank = [](const DerivationNode& node) {
    return std::pair(node.rule == no_rule, node.size > 1);
  };
  return std::ranges::min(tree.nodes(), {}, rank).rule;
}

std::string_view who_accepts(Symptom symptom) {
  if (symptom.kind != FindingKind::differs)
    return symptom.parser == 0 ? "" : "in the second parser: ";
  if (symptom.parser == Symptom::both) return "";
  return symptom.parser == 0 ? "only the first accepts " : "only the second accepts ";
}

}  // namespace

CauseFinder::CauseFinder(const TestedLanguage& language)
    : language_(language),
      grammar_(language.grammar()),
      recognizer_(language.resolved()),
      outliner_(language) {}

Cause CauseFinder::cause_of(const FailedCase& failure) {
  const Sentence terminals = language_.word_table().terminals_of(failure.input);
  Cause cause = failure.is_valid ? construct_of(terminals) : refusal_of(terminals);
  cause.text.insert(0, who_accepts(failure.symptom));
  if (!cause.wider.empty()) cause.wider.insert(0, who_accepts(failure.symptom));
  return cause;
}

Cause CauseFinder::refusal_of(const Sentence& terminals) {
  const workbench::Recognition verdict = recognizer_.judge(terminals);
  const std::string place = place_after(Tokens(terminals).first(verdict.position));
  if (terminals.empty()) return {"no token at all"};
  if (verdict.position == terminals.size())
    return {"end of input " + place, "end of input in several places"};
  const SymbolId token = terminals[verdict.position];
  if (verdict.nonassoc_rule != no_rule) {
    const std::string chain = "a chain of " + declaration_of(grammar_, token);
    return {
        place.ends_with("sentence") ? chain : chain + ' ' + place.substr(place.find(" in ") + 1),
        chain + " in several places"};
  }
  return {describe_symbol(grammar_, token) + ' ' + place, "several tokens " + place};
}

/// The rule that is open after a viable prefix, as the automaton's state would tell.
std::string CauseFinder::place_after(Tokens prefix) {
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

Cause CauseFinder::construct_of(const Sentence& terminals) {
  if (terminals.empty()) return {"the empty sentence"};
  recognizer_.parse(terminals, tree_);
  Cause cause{.rules = needed_rules(tree_)};
  if (cause.rules.size() == 1) {
    cause.text = describe_rule(grammar_, cause.rules.front());
    return cause;
  }
  std::set<std::string> families;
  for (const RuleId rule : cause.rules) families.insert(describe_family(grammar_, rule));
  cause.text = joined({families.begin(), families.end()}, "  with  ");
  cause.wider = describe_family(grammar_, cause.rules.front()) + "  with several others";
  std::ranges::sort(cause.rules);
  return cause;
}

/// Shrinking has put the shortest phrase wherever it could, so what is left matters, but for the
/// rules that any sentence needs to reach the innermost. That one comes first.
std::vector<RuleId> CauseFinder::needed_rules(const Derivation& tree) const {
  std::vector<RuleId> rules;
  for (std::size_t index = 0; index < tree.nodes().size(); ++index) {
    const DerivationNode& node = tree.nodes()[index];
    if (node.rule != no_rule && !only_hands_up(tree, index) &&
        !std::ranges::equal(range_of(node).in(tree.sentence()),
                            language_.shortest_phrase(node.symbol))) {
      rules.push_back(node.rule);
    }
  }
  if (rules.empty()) return {lowest_rule(tree)};
  if (const Example* const example = language_.example_of(rules.front())) {
    for (std::size_t above = example->node + 1; above < example->tree.nodes().size(); ++above) {
      const auto found =
          std::find(rules.begin() + 1, rules.end(), example->tree.nodes()[above].rule);
      if (found != rules.end()) rules.erase(found);
    }
  }
  return rules;
}

std::pair<SymbolId, SymbolId> CauseFinder::site_of(const Input& input) {
  const Sentence terminals = language_.word_table().terminals_of(input);
  const std::size_t at = recognizer_.judge(terminals).position;
  const SymbolId before = at == 0 ? workbench::end_of_input : terminals[at - 1];
  return {at == terminals.size() ? workbench::end_of_input : terminals[at],
          language_.ends_a_phrase(before) ? no_symbol : before};
}

std::vector<RuleId> CauseFinder::rules_of(const Input& input) {
  recognizer_.parse(language_.word_table().terminals_of(input), tree_);
  std::vector<RuleId> rules;
  for (const DerivationNode& node : tree_.nodes()) {
    if (node.rule != no_rule) rules.push_back(node.rule);
  }
  std::ranges::sort(rules);
  return rules;
}

std::string CauseFinder::grammar_says(const FailedCase& failure) {
  const WordTable& word_table = language_.word_table();
  if (failure.symptom.kind == FindingKind::grouping)
    return "groups it as " + excerpt(word_table.show(failure.bracketed->input));
  if (failure.is_valid) return "accepts it";
  const std::size_t position = recognizer_.judge(word_table.terminals_of(failure.input)).position;
  if (position == failure.input.size()) return "rejects it: it ends too soon";
  return fmt::format("rejects it at token {}, '{}'", position + 1,
                     escape(word_table.text_of(failure.input[position])));
}

}  // namespace twinparse::crosscheck
