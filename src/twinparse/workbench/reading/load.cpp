#include "twinparse/workbench/reading/load.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/syntax/utf8.h"
#include "twinparse/workbench/bison/outline.h"
#include "twinparse/workbench/bison/report.h"
#include "twinparse/workbench/bison/run_bison.h"
#include "twinparse/workbench/ebnf/reader.h"
#include "twinparse/workbench/model/facts.h"
#include "twinparse/workbench/writing/bison_writer.h"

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

SymbolId rule_named(const Grammar& grammar, const std::string& name, const std::string& where) {
  for (const std::string& spelling : {name, '<' + name + '>'}) {
    if (const auto found = grammar.find_nonterminal(spelling)) return *found;
  }
  constexpr std::size_t most_listed = 12;
  const std::vector<SymbolId> known = grammar.nonterminals();
  std::string list;
  for (std::size_t i = 0; i < std::min(known.size(), most_listed); ++i) {
    list += (i == 0 ? "" : ", ") + grammar.name(known[i]);
  }
  throw GrammarError(fmt::format("there is no rule '{}' {}; it has {}{}", name, where, list,
                                 known.size() > most_listed ? ", ..." : ""));
}

std::shared_ptr<const Automaton> build_automaton(const Grammar& grammar) {
  if (!productive_symbols(grammar).contains(grammar.start())) {
    throw GrammarError(
        fmt::format("the start symbol {} derives no sentence", grammar.name(grammar.start())));
  }
  const BisonText written = write_bison(grammar);
  const BisonReport report(run_bison(written.text, "<the grammar as written for Bison>"));
  return std::make_shared<Automaton>(report.read_automaton(grammar, written.symbol_tags));
}

}  // namespace twinparse::workbench
