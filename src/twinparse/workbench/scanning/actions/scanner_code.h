#pragma once

#include <set>
#include <string_view>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/c_code/preprocessor.h"
#include "twinparse/workbench/c_code/unit.h"
#include "twinparse/workbench/model/grammar.h"
#include "twinparse/workbench/scanning/patterns/flex_file.h"

namespace twinparse::workbench {

/// The C code of a Flex file and of its keyword files, with macros expanded, as trees. It points
/// into those sources.
struct ScannerCode {
  c::Store store{};
  c::Unit unit{};
  std::vector<const c::Node*> actions{};  ///< by rule
  const c::Node* entry = nullptr;
  const c::Node* user_action = nullptr;
  const c::Node* user_init = nullptr;
  const c::Node* echo = nullptr;        ///< the action of the default rule
  const c::Node* action_end = nullptr;  ///< `YY_BREAK`, without its last `break`
  bool lacks_break = false;             ///< `YY_BREAK` has none

  /// The code outside actions, in which a table of keywords may stand.
  c::Tokens outside{};
  std::set<std::string_view> words{};          ///< every name in the code
  std::set<std::string_view> keyword_words{};  ///< every name in the keyword files
  /// Parts of actions that `#if` left out, and that would change tokens.
  std::vector<c::Preprocessor::LeftOut> left_out{};

  /// Variables that are given a value by functions which no action calls, with those values. Null
  /// stands for one that is not a plain assignment.
  std::multimap<std::string_view, const c::Node*> set_elsewhere{};
  std::vector<Diagnostic> warnings{};

  /// The names in `code`, and in the functions that it calls.
  [[nodiscard]] std::set<std::string_view> names_reached(std::vector<const c::Node*> code) const;
};

/// Adds an `<<EOF>>` rule to a file that has a `yyterminate` of its own. Throws `LimitExceeded` if
/// macros grow without bounds.
void read_scanner_code(const Source& source, FlexFile& file, const Grammar& grammar,
                       const std::vector<Source>& keyword_files, ScannerCode& code);

/// The words of C that change which tokens a scanner returns.
inline constexpr std::string_view effect_words =
    "return goto BEGIN REJECT yyless yymore unput yyunput input yyinput yyterminate yy_push_state "
    "yy_pop_state";

Diagnostic warning_at(Span place, std::string message);

/// The variable that a node changes, if it is an assignment, `++` or `--`.
const c::Node* changed_by(const c::Node& node);

}  // namespace twinparse::workbench
