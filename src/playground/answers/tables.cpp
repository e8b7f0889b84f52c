#include "twinparse/workbench/tables/tables.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "playground/answers/topics.h"
#include "twinparse/support/child_process.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::playground {

using namespace workbench;

namespace {

/// Rows times columns. A browser takes seconds for more.
constexpr std::size_t most_cells = 40'000;

/// Nobody can follow more, and Graphviz takes many seconds for a few hundred.
constexpr std::ptrdiff_t most_arrows = 80;

TableKind table_kind_named(const std::string& name) {
  if (name == "ll1") return TableKind::ll1;
  if (name == "lr0") return TableKind::lr0;
  if (name == "slr1") return TableKind::slr1;
  if (name == "lalr1") return TableKind::lalr1;
  if (name == "lr1") return TableKind::lr1;
  throw std::invalid_argument("there is no kind of table " + utf8::quote(name));
}

std::string table_text(Desk& desk, TableFormat format, std::optional<std::uint64_t> state = {}) {
  const TableRequest request{.kind = table_kind_named(desk.question().kind),
                             .format = format,
                             .state = state,
                             .max_cells = most_cells};
  return printed([&](Output& out) { workbench::write_table(out, desk.loaded(), request); });
}

/// Nothing if it is too large for one picture.
std::optional<std::string> whole_automaton(Desk& desk) {
  std::string dot;
  try {
    dot = table_text(desk, TableFormat::dot);
  } catch (const LimitExceeded&) {
    return std::nullopt;
  }
  const auto is_arrow = [](std::string_view line) {
    return line.substr(0, line.find('"')).find(" -> ") != std::string_view::npos;
  };
  if (std::ranges::count_if(split_lines(dot), is_arrow) > most_arrows) return std::nullopt;
  // From the top down, as a page scrolls. The last setting in a graph wins.
  return dot.insert(dot.rfind('}'), "rankdir=TB; ranksep=0.3\n");
}

/// The worker's own limits bound Graphviz too.
std::string svg_from_graphviz(std::string_view dot) {
  ChildProcess graphviz("exec dot -Tsvg", nullptr);
  graphviz.send(dot, true);
  std::string svg;
  while (!graphviz.ending()) {
    graphviz.exchange(deadline_after(Seconds(1)));
    svg += std::exchange(graphviz.output().text, {});
  }
  constexpr int not_found = 127;
  const Ending ending = *graphviz.ending();
  if (ending.status == not_found) {
    throw std::runtime_error(
        "Install Graphviz to see the automaton (Debian, Ubuntu: apt-get install graphviz).");
  }
  if (ending.status != 0 || ending.signal != 0) {
    throw std::runtime_error("Graphviz failed (" + ending.describe() + ") " +
                             utf8::excerpt(trim(graphviz.errors().text), 200));
  }
  return svg;
}

}  // namespace

void write_table(Desk& desk, JsonWriter& json) {
  try {
    json.key("table").raw() << trim(table_text(desk, TableFormat::json));
  } catch (const LimitExceeded& limit) {
    throw LimitExceeded(std::string(limit.what()) + ", in 'twinparse grammar tables'");
  }
}

void write_automaton(Desk& desk, JsonWriter& json) {
  const std::optional<std::uint64_t> chosen = desk.question().state;
  std::optional<std::string> dot = chosen ? std::nullopt : whole_automaton(desk);
  if (!dot) {
    dot = table_text(desk, TableFormat::dot, chosen.value_or(0));
    json.member("state", chosen.value_or(0));
  }
  json.member("svg", svg_from_graphviz(*dot));
}

}  // namespace twinparse::playground
