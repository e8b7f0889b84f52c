#include "twinparse/workbench/scanning/memory.h"

#include <algorithm>
#include <map>

namespace twinparse::workbench {

Memory::Memory(const effects::Program& program, std::string_view input)
    : program_(program), input_(input), homes_(program.variables.size()), objects_(first_literal) {
  objects_.insert(objects_.end(), program.literals.begin(), program.literals.end());
  is_scratch_.resize(objects_.size());
  for (std::size_t id = 0; id < homes_.size(); ++id) {
    const effects::Variable& variable = program.variables[id];
    if (!variable.is_used || variable.type != effects::Type::buffer) continue;
    homes_[id] = objects_.size();
    objects_.emplace_back(variable.size, '\0');
    is_scratch_.push_back(!variable.is_persistent);
  }
  for (std::size_t id = 0; id < homes_.size(); ++id) {
    const effects::Variable& variable = program.variables[id];
    if (!variable.is_used || variable.type == effects::Type::buffer) continue;
    homes_[id] = slots_.size();
    for (const effects::Expr& first : variable.initial) {
      slots_.push_back(first.op == effects::Op::literal  ? literal(first.id())
                       : first.op == effects::Op::buffer ? buffer(first.id())
                                                         : first.value);
    }
    const bool is_unset = variable.doubt != effects::none && !variable.is_shared;
    slots_.resize(homes_[id] + std::max<std::size_t>(1, variable.size), is_unset ? unset : 0);
  }
}

void Memory::unput(char byte) {
  const Offset position = --registers.position;
  if (position < lowest_) {
    const auto room = static_cast<std::size_t>(64 - 2 * position);
    std::string wider = std::string(room, '\0').append(input(lowest_, std::ssize(input_)));
    own_input_ = std::move(wider);
    lowest_ -= static_cast<Offset>(room);
    input_ = std::string_view(own_input_).substr(static_cast<std::size_t>(-lowest_));
  }
  if (input_.data()[position] == byte) return;
  if (logs_) log_.push_back({address(input_object, position), input_.data()[position], true});
  write_input(position, byte);
}

void Memory::write_input(Offset position, char byte) {
  if (own_input_.empty()) {
    own_input_ = input_;
    input_ = own_input_;
  }
  own_input_[static_cast<std::size_t>(position - lowest_)] = byte;
  ++input_version_;
}

void Memory::push(ConditionId condition) {
  stack_.push_back({condition, registers.stack});
  registers.stack = static_cast<std::uint32_t>(stack_.size() - 1);
}

ConditionId Memory::pop() {
  const StackNode node = stack_[registers.stack];
  const bool is_free = !logs_ || registers.stack >= marked_stack_;
  if (is_free && registers.stack + 1 == stack_.size()) stack_.pop_back();
  registers.stack = node.below;
  return node.condition;
}

std::int64_t Memory::get(effects::Id variable, std::int64_t index) const {
  if (index != 0 && (index < 0 || index >= program_.variables[variable].size)) return 0;
  return slots_[homes_[variable] + static_cast<std::size_t>(index)];
}

void Memory::set(effects::Id variable, std::int64_t index, std::int64_t value) {
  if (index != 0 && (index < 0 || index >= program_.variables[variable].size)) return;
  const std::size_t slot = homes_[variable] + static_cast<std::size_t>(index);
  if (logs_ && program_.variables[variable].is_persistent) {
    log_.push_back({static_cast<std::int64_t>(slot), slots_[slot], true});
  }
  slots_[slot] = value;
}

std::int64_t Memory::add_copy(std::string_view bytes) {
  objects_.push_back(std::string(bytes));
  return address(objects_.size() - 1, 0);
}

std::string_view Memory::bytes_at(std::int64_t text) const {
  const std::size_t object = object_of(text);
  const std::int64_t offset = offset_of(text);
  if (object == input_object) {
    const Offset end = offset <= registers.text_end ? registers.text_end : std::ssize(input_);
    return offset < lowest_ || offset > end ? std::string_view() : input(offset, end);
  }
  if (object >= objects_.size() || offset < 0 || offset > std::ssize(objects_[object])) return {};
  return std::string_view(objects_[object]).substr(static_cast<std::size_t>(offset));
}

char Memory::byte_at(std::int64_t text) const {
  const std::string_view bytes = bytes_at(text);
  return bytes.empty() ? '\0' : bytes.front();
}

std::string_view Memory::string_at(std::int64_t text) const {
  const std::string_view bytes = bytes_at(text);
  return bytes.substr(0, bytes.find('\0'));
}

void Memory::put_byte(std::int64_t text, char byte) {
  if (bytes_at(text).empty() || byte_at(text) == byte) return;
  const std::size_t object = object_of(text);
  if (logs_ && object < marked_objects_) {
    const bool is_scratch =
        object == input_object || (object < is_scratch_.size() && is_scratch_[object]);
    log_.push_back({text, byte_at(text), !is_scratch});
  }
  write(text, byte);
}

void Memory::write(std::int64_t text, char byte) {
  if (object_of(text) == input_object) return write_input(offset_of(text), byte);
  objects_[object_of(text)][static_cast<std::size_t>(offset_of(text))] = byte;
}

std::int64_t Memory::stored_at(std::int64_t address) const {
  if (object_of(address) == 0) return slots_[static_cast<std::size_t>(address)];
  return object_of(address) == input_object ? input_.data()[offset_of(address)] : byte_at(address);
}

void Memory::mark(bool logs) {
  logs_ = logs;
  log_.clear();
  marked_ = registers;
  marked_stack_ = stack_.size();
  marked_objects_ = objects_.size();
}

Memory::Changes Memory::changes() const {
  Changes result{registers};
  for (std::uint32_t& top = result.registers.stack; top >= marked_stack_; top = stack_[top].below) {
    result.pushed.push_back(stack_[top].condition);
  }
  std::map<std::int64_t, std::int64_t> old_values;
  for (const LogEntry& entry : log_) {
    if (entry.is_persistent) old_values.emplace(entry.address, entry.old_value);
  }
  for (const auto& [address, old_value] : old_values) {
    const std::int64_t value = stored_at(address);
    if (value == old_value) continue;
    result.cells.emplace_back(address, value);
    if (object_of(value) >= marked_objects_) result.copies.emplace_back(string_at(value));
  }
  return result;
}

bool Memory::has_changed() const { return changes() != Changes{marked_}; }

void Memory::undo() {
  for (auto entry = log_.rbegin(); entry != log_.rend(); ++entry) {
    if (object_of(entry->address) == 0) {
      slots_[static_cast<std::size_t>(entry->address)] = entry->old_value;
    } else {
      write(entry->address, static_cast<char>(entry->old_value));
    }
  }
  log_.clear();
  registers = marked_;
  stack_.resize(marked_stack_);
  drop_copies();
}

}  // namespace twinparse::workbench
