#include "twinparse/workbench/reading/load.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/bison/outline.h"
#include "twinparse/workbench/notations/bison/report.h"
#include "twinparse/workbench/notations/bison/run_bison.h"
#include "twinparse/workbench/reading/notation.h"
#include "twinparse/workbench/reading/recognition.h"

namespace twinparse::workbench {
namespace {

SymbolId choose_start(const Grammar& grammar, const std::string& name, const Source& source) {
  return name.empty() ? grammar.start()
                      : rule_named(grammar, name, "to start from in " + source.name());
}

// FIRST and FOLLOW take a bit for each pair of a rule and a symbol.
void check_size(const Grammar& grammar, const Source& source) {
  constexpr std::size_t most = 50'000;
  if (grammar.rule_count() > most || grammar.symbol_count() > most) {
    throw LimitExceeded(
        fmt::format("{} passes the limit of {} symbols or alternatives", source.name(), most));
  }
}

// Happy settles such a conflict by the rules' precedence too, and else by an order of its own.
void doubt_reduce_conflicts(LoadedGrammar& loaded) {
  if (loaded.automaton->conflict_counts().reduce_reduce == 0) return;
  loaded.warnings.push_back({{},
                             "there are reduce/reduce conflicts, which are settled here for the "
                             "earlier rule; Happy may choose otherwise"});
}

LoadedGrammar load_reading(Reading reading, const Source& source, const LoadOptions& options) {
  check_size(reading.grammar, source);
  reading.grammar.set_start(choose_start(reading.grammar, options.start, source));
  LoadedGrammar loaded{std::make_shared<Grammar>(std::move(reading.grammar)), nullptr,
                       std::move(reading.remarks.warnings), std::move(reading.remarks.notes)};
  if (loaded.grammar->notation() == Notation::happy) {
    loaded.automaton = build_automaton(*loaded.grammar);
    doubt_reduce_conflicts(loaded);
  }
  std::ranges::stable_sort(loaded.warnings, {}, [](const Diagnostic& d) { return d.span.begin; });
  return loaded;
}

/// Bison shows such a character as its bytes, or as nothing that one can see.
void name_stray_character(const Source& source) {
  const std::optional<Span> span = find_stray_character(source.text());
  if (!span) return;
  const char32_t code = utf8::first_code_point(source.text(*span));
  throw GrammarError(
      source,
      {*span, fmt::format("Bison does not take the character U+{:04X} here{}",
                          static_cast<std::uint32_t>(code),
                          utf8::is_white_space(code) ? "; put a plain blank in its place" : "")});
}

LoadedGrammar load_bison(const Source& source, const LoadOptions& options) {
  std::string xml;
  try {
    xml = run_bison(source.text(), source.name());
  } catch (const GrammarError&) {
    if (!options.notation && is_happy_file(source))
      return load_reading(read_as(Notation::happy, source, false), source, options);
    name_stray_character(source);
    throw;
  }
  const BisonReport report(std::move(xml));
  TaggedGrammar read = report.read_grammar(scan_outline(source.text()));
  check_size(read.grammar, source);
  const auto grammar = std::make_shared<Grammar>(std::move(read.grammar));
  const SymbolId start = choose_start(*grammar, options.start, source);
  if (start == grammar->start()) {
    return {grammar, std::make_shared<Automaton>(report.read_automaton(*grammar, read.tags))};
  }
  grammar->set_start(start);
  return {grammar, build_automaton(*grammar)};
}

}  // namespace

LoadedGrammar load_grammar(const Source& source, const LoadOptions& options) {
  if (source.text().size() > max_grammar_bytes) {
    throw LimitExceeded(fmt::format("{} passes the limit of {} MiB for a grammar", source.name(),
                                    max_grammar_bytes >> 20));
  }
  const auto tool = foreign_tool_of_file(source.name());
  if (tool && !options.notation) refuse_foreign_file(source, *tool);
  const std::optional<Notation> notation =
      options.notation ? options.notation : notation_of_file(source.name());
  if (notation == Notation::bison) return load_bison(source, options);
  return load_reading(notation ? read_as(*notation, source, options.letters)
                               : read_by_content(source, options.letters),
                      source, options);
}

LoadedGrammar load_grammar_file(const std::string& path, const LoadOptions& options) {
  return load_grammar(read_source(path), options);
}

}  // namespace twinparse::workbench
