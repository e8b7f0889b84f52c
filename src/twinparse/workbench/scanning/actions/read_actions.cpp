#include "twinparse/workbench/scanning/actions/read_actions.h"

#include "twinparse/workbench/scanning/actions/lowering.h"
#include "twinparse/workbench/scanning/actions/passes.h"

namespace twinparse::workbench {

Actions read_actions(const Source& source, const FlexFile& file, const RuleAutomaton& automaton,
                     const Grammar& grammar, const ScannerCode& code) {
  Actions result{TokenCodes(grammar, code.words), {}, code.warnings};
  effects::Program& program = result.program;
  program = effects::lower_actions(
      {source, file, automaton, code, result.codes, find_keyword_rows(code.outside, result.codes)});

  effects::settle_guesses(program.entry, false, result.codes, program);
  effects::settle_guesses(program.default_action, false, result.codes, program);
  for (std::size_t i = 0; i < file.rules.size(); ++i) {
    program.has_unknown_check.push_back(effects::settle_guesses(
        program.actions[i], file.rules[i].is_end_of_file, result.codes, program));
  }
  // Each makes work for the other: a dropped test reads nothing, and a dropped store needs no test.
  for (int round = 0; round < 3; ++round) {
    for (effects::Statements* part : program.parts()) effects::tidy(*part);
    effects::slice(program);
  }
  return result;
}

}  // namespace twinparse::workbench
