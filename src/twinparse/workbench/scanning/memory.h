#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "twinparse/workbench/scanning/actions/effects.h"
#include "twinparse/workbench/scanning/patterns/flex_file.h"

namespace twinparse::workbench {

/// An offset in the input. It is negative for a byte that `unput` has pushed before its start.
using Offset = std::int64_t;

inline Span span_of(Offset begin, Offset end) {
  begin = std::max<Offset>(begin, 0);
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(std::max(begin, end))};
}

/// The part of a scanner's state that Flex keeps.
struct Registers {
  Offset position = 0;
  Offset text_begin = 0;
  Offset text_end = 0;
  ConditionId condition = 0;
  std::uint32_t stack = 0;  ///< the top of the stack of start conditions; 0 if it is empty
  bool at_line_start = true;
  bool keeps_text = false;  ///< after `yymore`

  bool operator==(const Registers&) const = default;
};

/// All that actions can change: registers, variables, texts and the input itself. Between `mark`
/// and `undo` it logs the changes, so that each arm of an unknown condition can be tried.
class Memory {
 public:
  /// What a variable holds until an action sets it, if its first value is unknown.
  static constexpr std::int64_t unset = std::numeric_limits<std::int64_t>::min();

  /// How the state differs from that at `mark`. Equal changes give equal values.
  struct Changes {
    Registers registers{};
    std::vector<ConditionId> pushed{};
    std::vector<std::pair<std::int64_t, std::int64_t>> cells{};  ///< address, value
    std::vector<std::string> copies{};
    bool operator==(const Changes&) const = default;
  };

  Memory(const effects::Program& program, std::string_view input);

  Registers registers;

  /// The input from position 0 on. Any position down to the lowest written may index its `data()`.
  [[nodiscard]] std::string_view input() const { return input_; }
  [[nodiscard]] std::string_view input(Offset begin, Offset end) const {
    return {input_.data() + begin, static_cast<std::size_t>(end - begin)};
  }
  /// How often a byte of the input has changed.
  [[nodiscard]] std::uint64_t input_version() const { return input_version_; }
  void unput(char byte);

  void push(ConditionId condition);
  /// These need a stack that is not empty.
  ConditionId pop();
  [[nodiscard]] ConditionId top() const { return stack_[registers.stack].condition; }
  [[nodiscard]] std::size_t stack_size() const { return stack_.size(); }

  /// An index out of bounds reads 0 and writes nothing, and so does a stray text.
  [[nodiscard]] std::int64_t get(effects::Id variable, std::int64_t index = 0) const;
  void set(effects::Id variable, std::int64_t index, std::int64_t value);

  // A text is the number of an object in its high bits, and an offset in its low ones.
  [[nodiscard]] std::int64_t matched_text() const {
    return address(input_object, registers.text_begin);
  }
  [[nodiscard]] static std::int64_t literal(effects::Id id) {
    return address(first_literal + id, 0);
  }
  [[nodiscard]] std::int64_t buffer(effects::Id variable) const {
    return address(homes_[variable], 0);
  }
  std::int64_t add_copy(std::string_view bytes);
  [[nodiscard]] char byte_at(std::int64_t text) const;
  /// Up to the first NUL.
  [[nodiscard]] std::string_view string_at(std::int64_t text) const;
  void put_byte(std::int64_t text, char byte);
  /// Frees the copies that were made since `mark`.
  void drop_copies() { objects_.resize(marked_objects_); }

  void mark(bool logs);
  [[nodiscard]] Changes changes() const;
  [[nodiscard]] bool has_changed() const;
  void undo();

 private:
  static constexpr std::size_t input_object = 1;
  static constexpr std::size_t first_literal = 2;
  static constexpr int offset_bits = 34;
  static constexpr std::int64_t offset_bias = std::int64_t{1} << (offset_bits - 1);

  struct StackNode {
    ConditionId condition = 0;
    std::uint32_t below = 0;
  };

  /// An address below that of any text is the index of a slot.
  struct LogEntry {
    std::int64_t address = 0;
    std::int64_t old_value = 0;
    bool is_persistent = false;
  };

  static std::int64_t address(std::size_t object, std::int64_t offset) {
    return static_cast<std::int64_t>(object << offset_bits) + offset_bias + offset;
  }
  static std::size_t object_of(std::int64_t text) {
    return static_cast<std::size_t>(text) >> offset_bits;
  }
  static std::int64_t offset_of(std::int64_t text) {
    return (text & (2 * offset_bias - 1)) - offset_bias;
  }
  /// From `text` to the end of its object, or of the matched text.
  [[nodiscard]] std::string_view bytes_at(std::int64_t text) const;
  [[nodiscard]] std::int64_t stored_at(std::int64_t address) const;
  void write_input(Offset position, char byte);
  void write(std::int64_t text, char byte);

  const effects::Program& program_;
  std::string_view input_;
  std::string own_input_;  ///< a copy, from the first change on, with room in front
  Offset lowest_ = 0;
  std::uint64_t input_version_ = 0;
  std::vector<StackNode> stack_{1};
  std::vector<std::size_t> homes_;  ///< by variable: its first slot, or the object of a buffer
  std::vector<std::int64_t> slots_;
  std::vector<std::string> objects_;
  std::vector<bool> is_scratch_;  ///< by object: a buffer that no later action reads

  bool logs_ = false;
  std::vector<LogEntry> log_;
  Registers marked_;
  std::size_t marked_stack_ = 0;
  std::size_t marked_objects_ = 0;
};

}  // namespace twinparse::workbench
