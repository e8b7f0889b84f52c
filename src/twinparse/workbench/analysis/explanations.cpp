#include "twinparse/workbench/analysis/explanations.h"

#include <fmt/format.h>

#include <algorithm>

#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

using Cause = DescentFailure::Cause;

/// `E ::= E "+" E`, whose ambiguity outlives the removal of its left recursion.
bool has_operand_on_both_sides(const Grammar& grammar, const DescentFailure& failure) {
  return std::ranges::any_of(failure.alternatives, [&](RuleId id) {
    const Rule& rule = grammar.rule(id);
    return rule.rhs.size() > 1 && rule.rhs.front() == rule.lhs && rule.rhs.back() == rule.lhs;
  });
}

std::string advise_on_left_recursion(const GrammarReport& report, const DescentFailure& failure) {
  if (!has_operand_on_both_sides(report.top_down, failure)) {
    return "remove the left recursion: grammar rewrite --remove-left-recursion";
  }
  return fmt::format("{}grammar rewrite --layer --remove-left-recursion --left-factor",
                     report.lalr.settled > 0 ? "give each level of precedence a rule: "
                                             : "declare the operators' precedence in a Bison "
                                               "file, then: ");
}

}  // namespace

std::string_view name_of(Notation notation) {
  switch (notation) {
    case Notation::quoted: return "quoted";
    case Notation::blackboard: return "blackboard";
    case Notation::iso: return "iso";
    case Notation::w3c: return "w3c";
    case Notation::abnf: return "abnf";
    case Notation::happy: return "happy";
    case Notation::bison: break;
  }
  return "bison";
}

std::string_view name_of(Cause cause) {
  switch (cause) {
    case Cause::left_recursion: return "left recursion";
    case Cause::common_prefix: return "common prefix";
    case Cause::shared_first: return "FIRST/FIRST";
    case Cause::first_and_follow: return "FIRST/FOLLOW";
    case Cause::several_empty: return "several empty alternatives";
    case Cause::dangling_else: break;
  }
  return "dangling else";
}

std::string explain_failure(const GrammarReport& report, const DescentFailure& failure) {
  const Grammar& grammar = report.top_down;
  switch (failure.cause) {
    case Cause::left_recursion:
      return fmt::format("{} would call itself before it reads a token",
                         grammar.name(grammar.visible(failure.nonterminal)));
    case Cause::common_prefix: return "the alternatives start with the same symbol";
    case Cause::shared_first: return "the token can start more than one alternative";
    case Cause::first_and_follow:
      return "the token can start one alternative, and can follow another that is empty";
    case Cause::several_empty: return "the empty string can be derived in more than one way";
    case Cause::dangling_else: break;
  }
  return fmt::format("where one {} ends in another, {} can belong to either",
                     describe_symbol(grammar, failure.opener),
                     describe_symbol(grammar, failure.dangler));
}

std::string advise_on(const GrammarReport& report, const DescentFailure& failure) {
  const Grammar& grammar = report.top_down;
  switch (failure.cause) {
    case Cause::left_recursion: return advise_on_left_recursion(report, failure);
    case Cause::common_prefix: return "read the prefix once: grammar rewrite --left-factor";
    case Cause::shared_first:
      return "write out the rules that they start with, and factor; grammar rewrite "
             "--left-factor does so where that settles it";
    case Cause::first_and_follow:
      return "join this part with what follows it and factor the whole, or end it with a token "
             "of its own";
    case Cause::several_empty: return "let only one alternative be empty, and no repeated part";
    case Cause::dangling_else: break;
  }
  return fmt::format(
      "no rewrite makes it LL(1). Left-factor it and always take {}, which gives it to the "
      "nearest {}; for an LR parser, grammar rewrite --layer removes the ambiguity",
      describe_symbol(grammar, failure.dangler), describe_symbol(grammar, failure.opener));
}

std::string describe_place(const Grammar& grammar, const Sentence& before, const Sentence& after) {
  const bool is_at_end = after.front() == end_of_input;
  const std::string_view gap = grammar.is_of_characters() && !is_at_end ? "" : " ";
  return fmt::format("{}{}•{}{}", join_names(grammar, before), before.empty() ? "" : gap, gap,
                     is_at_end ? grammar.name(end_of_input) : join_names(grammar, after));
}

std::string_view kind_of(const LalrConflict& conflict) {
  if (!conflict.can_shift) return "reduce/reduce";
  return conflict.reductions.size() > 1 ? "shift/reduce and reduce/reduce" : "shift/reduce";
}

std::vector<SymbolId> path_of(const Grammar& grammar, const LeftCycle& cycle) {
  std::vector<SymbolId> path;
  for (const LeftCorner corner : cycle) {
    const SymbolId symbol = grammar.rule(corner.rule).lhs;
    if (!grammar.is_helper(symbol)) path.push_back(symbol);
  }
  path.push_back(grammar.rule(cycle.front().rule).lhs);
  return path;
}

bool is_hidden(const LeftCycle& cycle) {
  return std::ranges::any_of(cycle, [](LeftCorner corner) { return corner.position > 0; });
}

}  // namespace twinparse::workbench
