#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "twinparse/workbench/scanning/patterns/dfa.h"
#include "twinparse/workbench/scanning/patterns/flex_file.h"

namespace twinparse::workbench {

/// The automaton of a Flex file. Expression `i` is rule `i` with its trailing context, and the
/// one after the last rule is the default rule, which matches any one byte.
class RuleAutomaton {
 public:
  RuleAutomaton() = default;
  /// Throws `LimitExceeded`, with the place of a rule, if the automaton is too large.
  RuleAutomaton(const Source& source, const FlexFile& file);

  [[nodiscard]] const Dfa& dfa() const { return dfa_; }
  [[nodiscard]] std::uint32_t default_rule() const { return default_rule_; }
  [[nodiscard]] Dfa::State start(ConditionId condition, bool at_line_start) const {
    return dfa_.start(2 * std::size_t{condition} + (at_line_start ? 1 : 0));
  }

  /// How much of `match`, which the rule matches with its trailing context, is its head. Adds the
  /// bytes that it had to read to `work`.
  [[nodiscard]] std::size_t head_length(std::uint32_t rule, std::string_view match,
                                        std::uint64_t& work) const;

 private:
  /// How Flex finds the end of the head.
  struct Cut {
    enum class Kind : std::uint8_t { from_end, from_start, last_head };
    Kind kind = Kind::from_end;
    std::uint32_t number = 0;  ///< a length, or for `last_head` the start that matches the head
  };

  Dfa dfa_;
  std::uint32_t default_rule_ = 0;
  std::vector<Cut> cuts_;
};

}  // namespace twinparse::workbench
