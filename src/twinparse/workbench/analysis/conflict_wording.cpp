#include "twinparse/workbench/analysis/conflict_wording.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

/// `e ::= e "+" e •` or `e ::= "-" e •` against `e ::= e • "*" e`.
bool is_about_operators(const Grammar& grammar, const LalrConflict& conflict) {
  const Rule& reduced = grammar.rule(conflict.reductions.front());
  const auto goes_on_from_operand = [&](Item item) {
    return item.dot == 1 && grammar.rule(item.rule).rhs[0] == reduced.rhs.back();
  };
  return reduced.rhs.size() > 1 && reduced.rhs.back() == reduced.lhs &&
         std::ranges::any_of(conflict.shifts, goes_on_from_operand);
}

std::string advise_on_ambiguity(const Grammar& grammar, const LalrConflict& conflict) {
  if (conflict.dangling) {
    return fmt::format(
        "the shift gives {} to the nearest {}; grammar rewrite --layer writes rules that say so",
        describe_symbol(grammar, conflict.dangling->token),
        describe_symbol(grammar, conflict.dangling->opener));
  }
  if (!is_about_operators(grammar, conflict)) return "";
  return grammar.notation() == Notation::bison || grammar.notation() == Notation::happy
             ? "declare the operators' precedence, with %left, %right, %nonassoc or %prec"
             : "give each level of precedence a rule of its own";
}

}  // namespace

std::string_view name_of(ConflictCause cause) {
  switch (cause) {
    case ConflictCause::ambiguity: return "ambiguous";
    case ConflictCause::more_lookahead: return "look-ahead";
    case ConflictCause::merged_states: return "LALR merging";
    case ConflictCause::mid_rule_action: return "mid-rule action";
    case ConflictCause::unknown: break;
  }
  return "unknown";
}

std::string explain_conflict(const Grammar& grammar, const LalrConflict& conflict) {
  const ConflictExplanation& explanation = conflict.explanation;
  switch (explanation.cause) {
    case ConflictCause::ambiguity: {
      const Sentence sentence = sentence_of(explanation.ambiguity.front());
      return "the grammar is ambiguous: " +
             (sentence.empty() ? "the empty sentence has two trees"
                               : "there are two trees for " + join_names(grammar, sentence));
    }
    case ConflictCause::more_lookahead:
      if (explanation.deciding_tokens < 2) {
        return "the parser needs more look-ahead: later tokens decide, but they may be far away";
      }
      return fmt::format("the parser needs more look-ahead: {} tokens would decide",
                         explanation.deciding_tokens);
    case ConflictCause::merged_states:
      return "LALR(1) merges states that LR(1) keeps apart: no input allows both choices";
    case ConflictCause::mid_rule_action:
      return "a mid-rule action must run before the parser knows which rule it is in";
    case ConflictCause::unknown: break;
  }
  if (explanation.examples.empty()) return "unknown: no sentence was found that comes here";
  return "unknown: no sentence with two trees was found, and no proof that later tokens decide";
}

std::string advise_on(const Grammar& grammar, const LalrConflict& conflict) {
  const bool is_bison = grammar.notation() == Notation::bison;
  switch (conflict.explanation.cause) {
    case ConflictCause::ambiguity: return advise_on_ambiguity(grammar, conflict);
    case ConflictCause::more_lookahead:
      return fmt::format("write the reduced rule out where it is used, so the choice comes later{}",
                         is_bison && !grammar.bison_settings().glr ? "; or use %glr-parser" : "");
    case ConflictCause::merged_states:
      return fmt::format("IELR cures it: {}%define lr.type ielr",
                         is_bison ? "" : "in a Bison file, ");
    case ConflictCause::mid_rule_action:
      return "move the action behind the tokens that tell the rules apart";
    case ConflictCause::unknown: break;
  }
  return "";
}

Sentence sentence_of(const ConflictExample& example) {
  Sentence sentence = example.before;
  std::ranges::remove_copy(example.after, std::back_inserter(sentence), end_of_input);
  return sentence;
}

}  // namespace twinparse::workbench
