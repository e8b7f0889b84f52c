#include <algorithm>

#include "twinparse/print/json.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/analysis/conflict_wording.h"
#include "twinparse/workbench/analysis/example_outline.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

void write_sets(JsonWriter& json, const GrammarReport& report) {
  const Grammar& grammar = report.top_down;
  for (const SymbolId symbol : grammar.nonterminals()) {
    json.key(grammar.name(symbol)).object([&] {
      json.member("nullable", report.sets.nullable.contains(symbol));
      json.member("first", names_of(grammar, report.sets.first[symbol].members()));
      json.member("follow", names_of(grammar, report.sets.follow[symbol].members()));
    });
  }
}

void write_failure(JsonWriter& json, const GrammarReport& report, const DescentFailure& failure) {
  const Grammar& grammar = report.top_down;
  json.member("rule", grammar.name(grammar.visible(failure.nonterminal)));
  json.member("line", grammar.rule(failure.alternatives.front()).line);
  json.member("cause", name_of(failure.cause)).member("tokens", names_of(grammar, failure.tokens));
  json.key("alternatives").list(failure.alternatives, [&](RuleId id) {
    json.value(describe_alternative(grammar, id));
  });
  if (failure.approach) {
    json.member("input", names_of(grammar, failure.approach->tokens));
    json.member("input_is_cut", failure.approach->is_cut);
  }
  json.member("why", explain_failure(report, failure)).member("help", advise_on(report, failure));
}

void write_example(JsonWriter& json, const Grammar& grammar, const LalrConflict& conflict,
                   const ConflictExample& example) {
  json.member("action", example.reduction == no_rule ? "shift" : "reduce");
  if (example.reduction != no_rule) {
    const auto place = std::ranges::find(conflict.reductions, example.reduction);
    json.member("reduction", place - conflict.reductions.begin());
  }
  json.member("before", names_of(grammar, example.before));
  json.member("after", names_of(grammar, example.after));
  json.key("derivation").objects(outline_of(grammar, example), [&](const OutlineStep& step) {
    json.member("rule", step.rule).member("depth", step.depth);
  });
}

void write_explanation(JsonWriter& json, const Grammar& grammar, const LalrConflict& conflict) {
  const ConflictExplanation& explanation = conflict.explanation;
  json.key("shift_items").list(conflict.shift_items, [&](const NestedItem& item) {
    json.value(describe_nested_item(grammar, item));
  });
  json.key("reduce_items").list(conflict.reduce_items, [&](const NestedItem& item) {
    json.value(describe_nested_reduction(grammar, item));
  });
  json.member("cause", name_of(explanation.cause));
  json.member("why", explain_conflict(grammar, conflict));
  json.member("help", advise_on(grammar, conflict));
  if (!explanation.ambiguity.empty()) {
    json.member("ambiguous_sentence", names_of(grammar, sentence_of(explanation.ambiguity[0])));
  }
  json.key("examples").objects(explanation.examples, [&](const ConflictExample& example) {
    write_example(json, grammar, conflict, example);
  });
}

void write_conflict(JsonWriter& json, const Grammar& grammar, const LalrConflict& conflict) {
  json.member("state", conflict.state).member("kind", kind_of(conflict));
  json.member("tokens", names_of(grammar, conflict.tokens));
  json.key("shifts").list(conflict.shifts,
                          [&](Item item) { json.value(describe_item(grammar, item)); });
  json.key("reductions").list(conflict.reductions, [&](RuleId id) {
    json.value(describe_reduction(grammar, id));
  });
  json.member("dangling_else", conflict.dangling.has_value());
  write_explanation(json, grammar, conflict);
}

void write_lalr(JsonWriter& json, const GrammarReport& report) {
  json.member("states", report.lalr.states);
  json.member("shift_reduce", report.lalr.counts.shift_reduce);
  json.member("reduce_reduce", report.lalr.counts.reduce_reduce);
  json.member("settled_by_precedence", report.lalr.settled);
  json.key("conflicts").objects(report.lalr.conflicts, [&](const LalrConflict& conflict) {
    write_conflict(json, *report.written, conflict);
  });
}

void write_classes(JsonWriter& json, const LrClasses& classes) {
  json.member("lr0", classes.lr0).member("slr1", classes.slr1).member("lalr1", classes.lalr1);
  classes.lr1 ? json.member("lr1", *classes.lr1) : json.member("lr1", nullptr);
}

void write_reach(JsonWriter& json, const Grammar& grammar, const Reach& reach) {
  json.member("rule_count", reach.rules).member("covered_rules", reach.covered);
  json.key("suggested_start");
  reach.better_start ? json.value(grammar.name(*reach.better_start)) : json.value(nullptr);
}

}  // namespace

void write_report_json(Output& out, const GrammarReport& report) {
  const Grammar& grammar = report.top_down;
  print_json_line(out, [&](JsonWriter& json) {
    json.member("style", name_of(report.written->notation()));
    json.member("start", grammar.name(grammar.start()));
    json.member("terminals", names_of(grammar, grammar.terminals()));
    json.key("nonterminals").object([&] { write_sets(json, report); });
    json.member("unreachable", names_of(grammar, report.unreachable));
    json.member("unproductive", names_of(grammar, report.unproductive));
    json.member("left_recursive", names_of(grammar, report.left_recursive));
    json.key("cycles").objects(report.cycles, [&](const LeftCycle& cycle) {
      json.member("path", names_of(grammar, path_of(grammar, cycle)));
      json.member("hidden", is_hidden(cycle));
    });
    json.member("ll1", report.is_ll1);
    json.key("ll1_failures").objects(report.failures, [&](const DescentFailure& failure) {
      write_failure(json, report, failure);
    });
    json.key("lalr").object([&] { write_lalr(json, report); });
    json.key("classes").object([&] { write_classes(json, report.classes); });
    json.member("has_sentence", report.has_sentence());
    write_reach(json, grammar, report.reach);
  });
}

}  // namespace twinparse::workbench
