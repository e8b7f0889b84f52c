#include "twinparse/workbench/reading/load.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/bison/outline.h"
#include "twinparse/workbench/notations/bison/report.h"
#include "twinparse/workbench/notations/bison/run_bison.h"
#include "twinparse/workbench/notations/ebnf/reader.h"

namespace twinparse::workbench {
namespace {

bool is_bison_file(const std::string& name) {
  const std::string extension =
      utf8::ascii_lower_case(name.substr(std::min(name.rfind('.'), name.size())));
  return extension == ".y" || extension == ".yy" || extension == ".ypp" || extension == ".yxx";
}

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

LoadedGrammar load_ebnf(const Source& source, const LoadOptions& options) {
  EbnfReading reading = read_ebnf(source, options.letters);
  check_size(reading.grammar, source);
  reading.grammar.set_start(choose_start(reading.grammar, options.start, source));
  return {std::make_shared<Grammar>(std::move(reading.grammar)), nullptr,
          std::move(reading.warnings)};
}

LoadedGrammar load_bison(const Source& source, const LoadOptions& options) {
  const BisonReport report(run_bison(source.text(), source.name()));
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
  return is_bison_file(source.name()) ? load_bison(source, options) : load_ebnf(source, options);
}

LoadedGrammar load_grammar_file(const std::string& path, const LoadOptions& options) {
  return load_grammar(read_source(path), options);
}

}  // namespace twinparse::workbench
