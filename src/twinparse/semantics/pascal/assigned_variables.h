#pragma once

#include <cstdint>
#include <vector>

namespace twinparse::semantics::pascal {

/// The variables that surely have a value at the point being compiled. Reading one of them needs no
/// check at run time.
class AssignedVariables {
 public:
  AssignedVariables(std::uint32_t count, bool all) : is_assigned_(count, all) {}

  bool contains(std::uint32_t variable) const { return is_assigned_[variable]; }

  /// Returns whether the variable is new here.
  bool insert(std::uint32_t variable) {
    if (contains(variable)) return false;
    is_assigned_[variable] = true;
    inserted_.push_back(variable);
    return true;
  }

  /// What a branch or a loop's body assigns is not sure after it: go back to the size before it.
  std::uint32_t size() const { return static_cast<std::uint32_t>(inserted_.size()); }
  void shrink_to(std::uint32_t size) {
    for (; inserted_.size() > size; inserted_.pop_back()) is_assigned_[inserted_.back()] = false;
  }

 private:
  std::vector<bool> is_assigned_;
  std::vector<std::uint32_t> inserted_;
};

}  // namespace twinparse::semantics::pascal
