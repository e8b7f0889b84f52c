#include "twinparse/semantics/pascal/assembler.h"

namespace twinparse::semantics::pascal {
namespace {

/// Appends a value and returns its index.
template <class T>
std::uint32_t append(std::vector<T>& values, T value) {
  values.push_back(std::move(value));
  return static_cast<std::uint32_t>(values.size() - 1);
}

bool is_jump(Op op) { return op >= Op::jump && op <= Op::count_down; }

}  // namespace

Assembler::Assembler(std::uint32_t variable_count) : is_required_(variable_count) {
  program_.registers.resize(variable_count);
}

Register Assembler::new_register(std::int64_t value) { return append(program_.registers, value); }

Register Assembler::constant(std::int64_t value) {
  const auto [entry, is_new] = constants_.try_emplace(value);
  if (is_new) entry->second = new_register(value);
  return entry->second;
}

Register Assembler::scratch(std::size_t depth) {
  while (scratch_.size() <= depth) scratch_.push_back(new_register());
  return scratch_[depth];
}

std::uint32_t Assembler::text(std::string text) { return append(program_.texts, std::move(text)); }

Label Assembler::new_label() { return append(labels_, 0U); }

void Assembler::place(Label label) {
  labels_[label] = static_cast<std::uint32_t>(program_.code.size());
}

void Assembler::emit(Instruction instruction, Span place) {
  if (instruction.op == Op::require_assigned) is_required_[instruction.a] = true;
  program_.code.push_back(instruction);
  program_.places.push_back(place);
}

Program Assembler::finish() && {
  emit({Op::halt});
  Instruction* const code = program_.code.begin();
  Span* const places = program_.places.begin();
  std::vector<std::uint32_t> new_address(program_.code.size());
  std::uint32_t kept = 0;
  for (std::size_t address = 0; address < new_address.size(); ++address) {
    new_address[address] = kept;
    if (code[address].op == Op::mark_assigned && !is_required_[code[address].a]) continue;
    places[kept] = places[address];
    code[kept++] = code[address];
  }
  program_.code.truncate(kept);
  program_.places.truncate(kept);
  for (Instruction& instruction : program_.code) {
    if (is_jump(instruction.op)) instruction.c = new_address[labels_[instruction.c]];
  }
  return std::move(program_);
}

}  // namespace twinparse::semantics::pascal
