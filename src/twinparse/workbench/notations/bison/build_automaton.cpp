#include "twinparse/workbench/notations/bison/build_automaton.h"

#include <fmt/core.h>

#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/bison/report.h"
#include "twinparse/workbench/notations/bison/run_bison.h"
#include "twinparse/workbench/notations/bison/writer.h"

namespace twinparse::workbench {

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
