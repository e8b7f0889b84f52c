#include <array>

#include "playground/answers/topics.h"
#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/texts/text_recognizer.h"

namespace twinparse::playground {

using namespace workbench;

namespace {

/// More do not fit side by side.
constexpr std::size_t most_trees = 6;

struct Readings {
  ParsedText first{};  ///< With the errors and warnings.
  std::vector<Tree> trees{};
  std::optional<std::string> count = "1";  ///< Nothing if they are infinitely many.
};

/// The trees that precedence allows.
Readings all_readings(Desk& desk) {
  Readings readings;
  TextRecognizer recognizer = desk.recognizer(Resolution::precedence);
  const ReadTokens tokens = recognizer.read({desk.input()}, readings.first.warnings);
  if (!recognizer.check(desk.input(), tokens, readings.first)) return readings;
  Forest& forest = *recognizer.forest();
  readings.count = forest.count();
  Derivation derivation;
  forest.first_tree(derivation);
  do {
    ParsedText parsed;
    recognizer.build(derivation, tokens.words, parsed);
    readings.trees.push_back(std::move(parsed.tree));
  } while (readings.trees.size() < most_trees && forest.next_tree(derivation));
  return readings;
}

/// Puts the tree of Bison's parser first, and returns whether there is one.
bool add_bisons_reading(ParsedText parsed, Readings& readings) {
  if (!parsed.ok()) {
    if (readings.trees.empty()) return false;
    readings.first.warnings.add({parsed.errors.front().span,
                                 "this is a sentence, but a conflict sends Bison's parser the "
                                 "wrong way, and it stops here"});
    return false;
  }
  std::erase(readings.trees, parsed.tree);
  readings.trees.insert(readings.trees.begin(), std::move(parsed.tree));
  if (readings.trees.size() > most_trees) readings.trees.pop_back();
  return true;
}

bool has_conflicts(const Automaton& automaton) {
  const ConflictCounts counts = automaton.conflict_counts();
  return counts.shift_reduce + counts.reduce_reduce > 0;
}

void write_nodes(JsonWriter& json, const Tree& tree) {
  json.list(tree.nodes(), [&](const Node& node) {
    json.value(
        std::array{static_cast<SymbolId>(node.kind), node.size, node.span.begin, node.span.end});
  });
}

void write_symbols(JsonWriter& json, const Grammar& grammar) {
  json.list([&] {
    for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
      json.object([&] {
        json.member("name", grammar.name(id)).member("is_terminal", grammar.is_terminal(id));
      });
    }
  });
}

}  // namespace

void write_trees(Desk& desk, JsonWriter& json) {
  const Automaton* const automaton = desk.loaded().automaton.get();
  const bool has_parser = automaton != nullptr && !desk.grammar().bison_settings().glr;
  const auto parse = [&] { return desk.recognizer(Resolution::parser).parse({desk.input()}); };
  Readings readings;
  bool is_first_bisons = false;
  if (has_parser && !has_conflicts(*automaton)) {
    readings.first = parse();
    if (readings.first.ok()) readings.trees.push_back(std::move(readings.first.tree));
  } else {
    readings = all_readings(desk);
    is_first_bisons = has_parser && add_bisons_reading(parse(), readings);
  }
  for (const Diagnostic& each : readings.first.errors) desk.report("input", Severity::error, each);
  for (const Diagnostic& each : readings.first.warnings) {
    desk.report("input", Severity::warning, each);
  }
  write_symbols(json.key("symbols"), desk.grammar());
  json.key("trees").list(readings.trees, [&](const Tree& tree) { write_nodes(json, tree); });
  json.member("count", readings.trees.empty() ? "0" : readings.count.value_or("infinitely many"));
  json.member("is_first_bisons", is_first_bisons);
}

}  // namespace twinparse::playground
