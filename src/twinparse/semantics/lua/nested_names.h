#pragma once

#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace twinparse::semantics::lua {

/// A stack of named values, in which a name hides the same name further down. Each operation takes
/// constant time for each value, however deep the stack is.
template <class Value>
class NestedNames {
 public:
  std::size_t size() const { return entries_.size(); }

  void push(std::string_view name, Value value) {
    std::size_t& newest = newest_[name];
    entries_.push_back({std::move(value), &newest, newest});
    newest = entries_.size();
  }

  /// Keeps the first `count` values.
  void truncate(std::size_t count) {
    for (; entries_.size() > count; entries_.pop_back()) {
      *entries_.back().newest = entries_.back().hidden;
    }
  }

  /// The newest value of this name, or null if there is none after the first `floor` values.
  const Value* find(std::string_view name, std::size_t floor = 0) const {
    const auto found = newest_.find(name);
    if (found == newest_.end() || found->second <= floor) return nullptr;
    return &entries_[found->second - 1].value;
  }

 private:
  struct Entry {
    Value value;
    std::size_t* newest;
    std::size_t hidden;
  };

  std::vector<Entry> entries_;
  std::unordered_map<std::string_view, std::size_t> newest_;  ///< From 1 up, and 0 for none.
};

}  // namespace twinparse::semantics::lua
