#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "twinparse/semantics/pascal/bytecode.h"

namespace twinparse::semantics::pascal {

using Register = std::uint32_t;
using Label = std::uint32_t;

/// Collects a program whose jumps go to labels, and gives out its registers.
class Assembler {
 public:
  explicit Assembler(std::uint32_t variable_count);

  Register new_register(std::int64_t value = 0);
  Register constant(std::int64_t value);

  /// The register for a partial result that has `depth` others waiting below it.
  Register scratch(std::size_t depth);

  std::uint32_t text(std::string text);

  Label new_label();
  void place(Label label);

  /// The `c` of a jump is a label.
  void emit(Instruction instruction, Span place = {});

  /// Resolves the labels, and drops each `mark_assigned` that no `require_assigned` asks about.
  Program finish() &&;

 private:
  Program program_;
  std::unordered_map<std::int64_t, Register> constants_;
  std::vector<Register> scratch_;
  std::vector<std::uint32_t> labels_;
  std::vector<bool> is_required_;
};

}  // namespace twinparse::semantics::pascal
