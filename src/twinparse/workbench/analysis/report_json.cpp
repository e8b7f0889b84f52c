#include <utility>

#include "twinparse/print/json.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/report.h"

namespace twinparse::workbench {
namespace {

/// Streams the members of one JSON object. Symbols are written by their names.
class JsonObject {
 public:
  JsonObject(Output& out, const Grammar& grammar) : out_(out), grammar_(grammar) { out_ << '{'; }

  Output& key(std::string_view name) {
    if (std::exchange(has_members_, true)) out_ << ',';
    write_json_string(out_, name);
    return out_ << ':';
  }

  void text(std::string_view name, std::string_view value) { write_json_string(key(name), value); }
  void flag(std::string_view name, bool value) { key(name) << (value ? "true" : "false"); }

  template <class Items, class Describe>
  void texts(std::string_view name, const Items& items, Describe describe) {
    write_json_list(key(name), items,
                    [&](const auto& item) { write_json_string(out_, describe(item)); });
  }

  void symbols(std::string_view name, const std::vector<SymbolId>& items) {
    texts(name, items, [&](SymbolId symbol) { return grammar_.name(symbol); });
  }

  void object(std::string_view name, const std::function<void(JsonObject&)>& write_members) {
    JsonObject inner(key(name), grammar_);
    write_members(inner);
    inner.close();
  }

  template <class Items, class WriteMembers>
  void objects(std::string_view name, const Items& items, WriteMembers write_members) {
    write_json_list(key(name), items, [&](const auto& item) {
      JsonObject inner(out_, grammar_);
      write_members(inner, item);
      inner.close();
    });
  }

  void close() { out_ << '}'; }

 private:
  Output& out_;
  const Grammar& grammar_;
  bool has_members_ = false;
};

void write_sets(JsonObject& json, const GrammarReport& report) {
  for (const SymbolId symbol : report.top_down.nonterminals()) {
    json.object(report.top_down.name(symbol), [&](JsonObject& sets) {
      sets.flag("nullable", report.sets.nullable.contains(symbol));
      sets.symbols("first", report.sets.first[symbol].members());
      sets.symbols("follow", report.sets.follow[symbol].members());
    });
  }
}

void write_failure(JsonObject& json, const GrammarReport& report, const DescentFailure& failure) {
  const Grammar& grammar = report.top_down;
  json.text("rule", grammar.name(grammar.visible(failure.nonterminal)));
  json.key("line") << grammar.rule(failure.alternatives.front()).line;
  json.text("cause", name_of(failure.cause));
  json.symbols("tokens", failure.tokens);
  json.texts("alternatives", failure.alternatives,
             [&](RuleId id) { return describe_alternative(grammar, id); });
  if (failure.approach) {
    json.symbols("input", failure.approach->tokens);
    json.flag("input_is_cut", failure.approach->is_cut);
  }
  json.text("why", explain_failure(report, failure));
  json.text("help", advise_on(report, failure));
}

void write_conflict(JsonObject& json, const Grammar& grammar, const LalrConflict& conflict) {
  json.key("state") << conflict.state;
  json.text("kind", kind_of(conflict));
  json.symbols("tokens", conflict.tokens);
  json.texts("shifts", conflict.shifts, [&](Item item) { return describe_item(grammar, item); });
  json.texts("reductions", conflict.reductions,
             [&](RuleId id) { return describe_reduction(grammar, id); });
  json.flag("dangling_else", conflict.dangling.has_value());
}

void write_lalr(JsonObject& json, const GrammarReport& report) {
  json.key("states") << report.lalr.states;
  json.key("shift_reduce") << report.lalr.counts.shift_reduce;
  json.key("reduce_reduce") << report.lalr.counts.reduce_reduce;
  json.key("settled_by_precedence") << report.lalr.settled;
  json.objects("conflicts", report.lalr.conflicts,
               [&](JsonObject& entry, const LalrConflict& conflict) {
                 write_conflict(entry, *report.written, conflict);
               });
}

}  // namespace

void write_report_json(Output& out, const GrammarReport& report) {
  const Grammar& grammar = report.top_down;
  JsonObject json(out, grammar);
  json.text("style", name_of(report.written->notation()));
  json.text("start", grammar.name(grammar.start()));
  json.symbols("terminals", grammar.terminals());
  json.object("nonterminals", [&](JsonObject& sets) { write_sets(sets, report); });
  json.symbols("unreachable", report.unreachable);
  json.symbols("unproductive", report.unproductive);
  json.symbols("left_recursive", report.left_recursive);
  json.objects("cycles", report.cycles, [&](JsonObject& entry, const LeftCycle& cycle) {
    entry.symbols("path", path_of(grammar, cycle));
    entry.flag("hidden", is_hidden(cycle));
  });
  json.flag("ll1", report.is_ll1);
  json.objects("ll1_failures", report.failures,
               [&](JsonObject& entry, const DescentFailure& failure) {
                 write_failure(entry, report, failure);
               });
  json.object("lalr", [&](JsonObject& lalr) { write_lalr(lalr, report); });
  json.close();
  out << '\n';
}

}  // namespace twinparse::workbench
