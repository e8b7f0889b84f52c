#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "twinparse/syntax/source.h"
#include "twinparse/workbench/scanning/patterns/pattern.h"

namespace twinparse::workbench {

/// An index of `FlexFile::conditions`, and the value that Flex gives its name.
using ConditionId = std::uint32_t;

struct StartCondition {
  std::string name{};
  bool is_exclusive = false;
};

struct FlexRule {
  std::vector<ConditionId> conditions{};  ///< all in which it is active, in rising order
  bool is_end_of_file = false;            ///< `<<EOF>>`, which has no pattern
  Pattern pattern{};
  Span place{};  ///< of the pattern
  std::uint32_t line = 0;
  Span action{};                    ///< for `|`, the action that it shares
  bool shares_next_action = false;  ///< its action is `|`
};

/// The parts of a Flex file. Spans are in its source.
struct FlexFile {
  std::vector<StartCondition> conditions{{"INITIAL"}};
  std::vector<FlexRule> rules{};
  PatternSettings settings{};
  bool has_default_rule = true;  ///< false after `%option nodefault`
  std::vector<Span> prologue{};  ///< the C code of the first section
  std::vector<Span> entry{};     ///< the C code before the first rule, which starts `yylex`
  Span epilogue{};
  std::string prefix = "yy";  ///< of `%option prefix`
};

/// Reads a Flex file without running Flex. Throws `GrammarError` or `LimitExceeded`, with a place.
FlexFile read_flex_file(const Source& source);

/// Throws `LimitExceeded` with a message as a compiler would give it.
[[noreturn]] void throw_limit(const Source& source, Span place, std::string message);

}  // namespace twinparse::workbench
