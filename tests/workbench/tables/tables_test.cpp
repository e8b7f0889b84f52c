#include "twinparse/workbench/tables/tables.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/notations/bison/writer.h"
#include "twinparse/workbench/tables/ll_table.h"
#include "twinparse/workbench/tables/lr_table.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::Outcome;
using twinparse::testing::project_file;
using twinparse::testing::run_twinparse;

constexpr const char* layered_sums = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

std::string table_of(const LoadedGrammar& loaded, const TableRequest& request) {
  return printed([&](Output& out) { write_table(out, loaded, request); });
}

/// Bison's default reductions fill cells that the table leaves empty, so only the others compare.
void expect_bisons_row(const LrTable& table, const LrRow& row, const Automaton& automaton) {
  std::map<SymbolId, std::size_t> conflicts;
  for (const LrCell& cell : row.cells) {
    const Action bisons = automaton.action(row.number, cell.symbol);
    const bool is_error = cell.settled && cell.settled->outcome == Action::Kind::error;
    const Action own = is_error ? Action{} : cell.actions.at(0);
    EXPECT_EQ(own.kind, bisons.kind) << row.number << " on " << table.grammar.name(cell.symbol);
    EXPECT_TRUE(own.kind == Action::Kind::accept || own.target == bisons.target);
    if (cell.is_conflict()) conflicts[cell.symbol] = cell.actions.size();
  }
  std::map<SymbolId, std::size_t> expected;
  for (const Conflict& conflict : automaton.state(row.number).conflicts) {
    expected[conflict.token] = conflict.rules.size() + (conflict.can_shift ? 1 : 0);
  }
  EXPECT_EQ(conflicts, expected) << row.number;
}

void expect_bisons_table(const LoadedGrammar& loaded) {
  const LrTable table = build_lr_table(loaded, LrMethod::lalr1);
  // Bison has one more state, after the end of input.
  EXPECT_EQ(table.rows.size() + 1, loaded.automaton->state_count());
  for (const LrRow& row : table.rows) expect_bisons_row(table, row, *loaded.automaton);
}

TEST(LrTables, AreBisonsOnSlowRandomGrammars) {
  Random random(31);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    const LoadedGrammar loaded = random_bison_grammar(random);
    SCOPED_TRACE(write_bison(*loaded.grammar).text);
    expect_bisons_table(loaded);
    for (const LrMethod method : {LrMethod::lr0, LrMethod::slr1}) {
      const std::vector<LrRow> rows = build_lr_table(loaded, method).rows;
      EXPECT_EQ(std::ranges::adjacent_find(rows, {}, &LrRow::number), rows.end());
    }
  }
}

TEST(LrTables, AreBisonsForTheProjectsGrammarsSlow) {
  for (const std::string name : {"calc", "d", "f", "pascal"}) {
    SCOPED_TRACE(name);
    expect_bisons_table(load_grammar_file(project_file("grammar/" + name + ".y")));
  }
}

TEST(LrTables, AreBisonsWhereRulesHoldTheEndOfInput) {
  for (const std::string rules : {"s: t END | t 'x'; t: 'a';", "s: s END | 'a';"}) {
    expect_bisons_table(bison_grammar("%token END 0\n%%\n" + rules));
  }
}

TEST(Tables, HaveConflictsWhereCheckDeniesTheClassOnSlowRandomGrammars) {
  Random random(32);
  for (int round = 0; round < 100 && !HasFailure(); ++round) {
    const LoadedGrammar loaded{std::make_shared<Grammar>(random_grammar(random))};
    SCOPED_TRACE(rules_of(*loaded.grammar));
    const GrammarReport report = check_grammar(loaded);
    const auto is_clean = [&](LrMethod method) {
      return build_lr_table(loaded, method).conflict_count() == 0;
    };
    EXPECT_EQ(report.classes, (LrClasses{is_clean(LrMethod::lr0), is_clean(LrMethod::slr1),
                                         is_clean(LrMethod::lalr1), is_clean(LrMethod::lr1)}));
    EXPECT_EQ(build_ll_table(*loaded.grammar).conflict_count() == 0, report.failures.empty());
  }
}

TEST(Tables, GiveTheTextbooksSlrTable) {
  const std::string text = table_of(ebnf_grammar(layered_sums), {TableKind::slr1});
  EXPECT_TRUE(contains(text, R"t(
  state | "+"  "*"  "("  ")"  id  $   | E  T  F
  0     |           s4        s5      | 1  2  3
  1     | s6                      acc |
  2     | r2   s7        r2       r2  |
  3     | r4   r4        r4       r4  |
  4     |           s4        s5      | 8  2  3
  5     | r6   r6        r6       r6  |
  6     |           s4        s5      |    9  3
  7     |           s4        s5      |       10
  8     | s6             s11          |
  9     | r1   s7        r1       r1  |
  10    | r3   r3        r3       r3  |
  11    | r5   r5        r5       r5  |
)t")) << text;
}

TEST(Tables, MarkConflictsInEachFormat) {
  const LoadedGrammar loaded = ebnf_grammar(layered_sums);
  const auto in = [&](TableFormat format) { return table_of(loaded, {TableKind::lr0, format, 2}); };
  EXPECT_TRUE(contains(in(TableFormat::text), "!s7/r2"));
  EXPECT_TRUE(contains(in(TableFormat::text), "state 2, on \"*\": shift, or reduce E ::= T\n"));
  EXPECT_TRUE(contains(in(TableFormat::html), "<td class=\"conflict\">s7/r2</td>"));
  EXPECT_TRUE(contains(in(TableFormat::dot), R"(conflict on \"*\")"));
  const nlohmann::json json = nlohmann::json::parse(in(TableFormat::json));
  EXPECT_EQ(json["state_count"], 12);
  EXPECT_EQ(json["conflict_count"], 2);
  EXPECT_TRUE(contains(json["states"][0]["actions"].dump(),
                       R"({"conflict":true,"entries":[{"action":"shift","state":7},)"
                       R"({"action":"reduce","rule":2}],"token":"*"})"));
  EXPECT_TRUE(
      contains(table_of(loaded, {TableKind::ll1}), "E, on id: E ::= E \"+\" T, or E ::= T"));
}

TEST(Tables, GiveBracketsRulesOfTheirOwn) {
  const nlohmann::json json = nlohmann::json::parse(table_of(
      ebnf_grammar("s ::= 'x' {',' 'x'} t\nt ::= [';' t]"), {TableKind::ll1, TableFormat::json}));
  std::string rules;
  for (const auto& rule : json["rules"]) rules += rule["text"].get<std::string>() + '\n';
  EXPECT_EQ(rules,
            "s ::= \"x\" s_list t\ns_list ::= \",\" \"x\" s_list\ns_list ::= ε\n"
            "t ::= ε\nt ::= \";\" t\n");
  EXPECT_EQ(json["rows"][2].dump(),
            R"({"cells":[{"conflict":false,"rules":[4],"token":"end of input"},)"
            R"({"conflict":false,"rules":[5],"token":";"}],"nonterminal":"t"})");
}

TEST(Tables, ShowWhatPrecedenceSettles) {
  const LoadedGrammar loaded = bison_grammar("%nonassoc '<'\n%%\ne: e '<' e | 'x';");
  EXPECT_TRUE(contains(table_of(loaded, {}), "state 5, on \"<\": error (%nonassoc \"<\")"));
  EXPECT_TRUE(contains(table_of(loaded, {.ignores_precedence = true}), "5 states, 1 conflict\n"));
}

TEST(Tables, KeepTextAsText) {
  const LoadedGrammar loaded = ebnf_grammar(R"(s ::= '</td><b>' s | '</td><b>' | '"\\N&lt;')");
  for (const TableKind kind : {TableKind::ll1, TableKind::lr1}) {
    const std::string page =
        table_of(loaded, {.kind = kind, .format = TableFormat::html, .title = "<b>"});
    pugi::xml_document document;
    EXPECT_TRUE(document.load_string(page.c_str()));
    EXPECT_FALSE(contains(page, "<b>"));
  }
  EXPECT_TRUE(contains(table_of(loaded, {TableKind::lr0, TableFormat::dot}),
                       R"([label="'\"\\\\N&amp;lt;'"])"));
}

TEST(TablesCommand, AsksForAPartOfALargeTableSlow) {
  std::string text;
  for (int i = 0; i < 400; ++i) {
    text += "r" + std::to_string(i) + " ::= 'k" + std::to_string(i) + "' r" +
            std::to_string(i + 1) + '\n';
  }
  text += "r400 ::= 'x'";
  for (const char* kind : {"ll1", "lalr1"}) {
    const Outcome whole = run_twinparse({"grammar", "tables", "-", "--kind", kind}, text);
    EXPECT_EQ(whole.status, 3);
    EXPECT_TRUE(whole.out.empty() && contains(whole.err, "--rule NAME")) << whole.err;
    const Outcome part =
        run_twinparse({"grammar", "tables", "-", "--kind", kind, "--rule", "r7"}, text);
    EXPECT_EQ(part.status, 0);
    EXPECT_TRUE(contains(part.out, "r7 ::= \"k7\" r8") && !contains(part.out, "k6")) << part.out;
  }
}

TEST(TablesCommand, RefusesWhatCannotBeShown) {
  const std::vector<std::pair<std::vector<std::string>, const char*>> cases{
      {{"--kind", "ll1", "--format", "dot"}, "no automaton"},
      {{"--kind", "ll1", "--state", "0"}, "no states"},
      {{"--state", "4294967296"}, "no state 4294967296; its last is 2"},
      {{"--rule", "u"}, "nothing on 'u'"},
      {{"--rule", "s", "--state", "1"}, "only one"},
      {{"--start", "d"}, "d derives no sentence"},
  };
  for (auto [words, message] : cases) {
    words.insert(words.begin(), {"grammar", "tables", "-"});
    const Outcome outcome = run_twinparse(words, "s ::= 'x'\nu ::= 'y'\nd ::= 'z' d");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, message)) << outcome.err;
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
