#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/model/grammar.h"
#include "twinparse/workbench/scanning/patterns/flex_file.h"

namespace twinparse::workbench {

/// What an action may do, on some text and in some state. To learn what it does, run a tokenizer.
struct Outcomes {
  std::vector<SymbolId> terminals{};   ///< that it may return, choices and keywords too
  bool returns_character = false;      ///< it may return a byte of the text: see `terminals` too
  bool may_go_on = false;              ///< it may end without a token, as for a blank
  bool may_end_input = false;          ///< it may return 0
  bool always_fails = false;           ///< or it always reports an error
  std::vector<ConditionId> entered{};  ///< by `BEGIN` or `yy_push_state`
  bool restores_condition = false;     ///< it may pop, or begin a condition that was saved
  bool reads_input = false;            ///< `input()`
  bool gives_back = false;             ///< `yyless`, `unput` or `REJECT`
  bool keeps_text = false;             ///< `yymore`
  bool has_doubts = false;
  std::vector<std::string> words{};  ///< the strings with which it may compare the text
};

}  // namespace twinparse::workbench
