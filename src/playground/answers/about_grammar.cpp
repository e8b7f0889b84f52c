#include <algorithm>
#include <stdexcept>

#include "playground/answers/topics.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/diagram/page.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/rewriting/rewrite.h"
#include "twinparse/workbench/search/ambiguity.h"

namespace twinparse::playground {

using namespace workbench;

namespace {

/// Short enough to run at each keystroke.
constexpr std::uint64_t quick_search_steps = 200'000;

void write_ambiguity(const LoadedGrammar& loaded, const LalrReport& lalr, JsonWriter& json) {
  json.member("is_ruled_out", lalr.conflicts.empty());
  if (lalr.conflicts.empty()) return;
  const auto proves_it = [](const LalrConflict& conflict) {
    return conflict.explanation.cause == ConflictCause::ambiguity;
  };
  // The report has that conflict's sentence.
  if (std::ranges::any_of(lalr.conflicts, proves_it)) return;
  const AmbiguitySearch search =
      find_ambiguity(loaded, Resolution::precedence, {.max_steps = quick_search_steps});
  json.member("searched_length", search.searched_length);
  if (search.trees) {
    json.member("sentence", names_of(*loaded.grammar, search.trees->first.sentence()));
  }
}

RewriteOptions rewrite_named(const std::string& kind) {
  if (kind == "layer") return {.layer = true};
  if (kind == "settle-conflicts") return {.settle_conflicts = true};
  if (kind == "remove-left-recursion") return {.remove_left_recursion = true};
  if (kind == "loops") return {.loops = true};
  if (kind == "left-factor") return {.left_factor = true};
  if (kind == "convert") return {};
  throw std::invalid_argument("there is no rewrite " + utf8::quote(kind));
}

}  // namespace

void write_check(Desk& desk, JsonWriter& json) {
  const GrammarReport report = check_grammar(desk.loaded());
  write_report_json(json.key("report").raw(), report);
  json.key("ambiguity").object([&] { write_ambiguity(desk.loaded(), report.lalr, json); });
}

void write_diagrams(Desk& desk, JsonWriter& json) {
  const Grammar& grammar = desk.grammar();
  json.key("diagrams").objects(grammar.nonterminals(), [&](SymbolId symbol) {
    json.member("name", grammar.name(symbol));
    json.member("svg", printed([&](Output& out) { write_diagram_svg(out, grammar, symbol); }));
  });
}

void write_rewrite(Desk& desk, JsonWriter& json) {
  const std::string& kind = desk.question().kind;
  RewriteOptions options = rewrite_named(kind);
  // A Bison file stays one if it can, so that its scanner still finds the names of the tokens.
  const bool is_bison = desk.grammar().notation() == Notation::bison;
  options.to_bison = kind == "convert" ? !is_bison : is_bison && !options.loops;
  options.check.max_steps = 10 * quick_search_steps;
  const Rewritten rewritten = rewrite_grammar(desk.loaded(), options);
  json.member("text", rewritten.text).member("notes", rewritten.notes);
  json.member("checked_length", rewritten.checked_length);
}

}  // namespace twinparse::playground
