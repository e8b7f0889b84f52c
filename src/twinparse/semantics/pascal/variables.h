#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "twinparse/semantics/core/numbered_tree.h"
#include "twinparse/syntax/diagnostic.h"

namespace twinparse::semantics::pascal {

inline constexpr std::uint32_t word_bits = 64;

/// Numbers the variables of a program from 0, in the order in which they first appear.
class Variables {
 public:
  /// Adds an error for a name declared twice, for a type that is no integer, and, if the program
  /// has a `var` section, for a variable that is not in it.
  Variables(NumberedTree tree, DiagnosticList& errors);

  std::uint32_t count() const { return static_cast<std::uint32_t>(first_mentions_.size()); }
  bool are_declared() const { return declared_count_ > 0; }

  /// The variable that a name in the program's statement stands for.
  std::uint32_t number_of(NodeView name) const { return by_node_[tree_.number_of(name)]; }
  std::optional<std::uint32_t> find(std::string_view name) const;

  /// Of its declared type in Free Pascal's default mode. Here every variable has `word_bits`.
  std::uint32_t bits_of(std::uint32_t variable) const {
    return variable < bits_.size() ? bits_[variable] : word_bits;
  }

  /// As they are first spelt, by number.
  std::vector<std::string> names() const { return names_from(0); }
  std::vector<std::string> undeclared_names() const { return names_from(declared_count_); }

 private:
  void declare(NodeView group, DiagnosticList& errors);

  /// Returns whether this is the variable's first mention.
  bool mention(NodeView name);
  std::vector<std::string> names_from(std::uint32_t first) const;

  NumberedTree tree_;
  std::unordered_map<std::string, std::uint32_t> by_name_;
  std::vector<std::uint32_t> by_node_;
  std::vector<NodeView> first_mentions_;
  std::vector<std::uint32_t> bits_;
  std::uint32_t declared_count_ = 0;
};

/// The message for a name without a value: its `fault`, unless full Pascal predefines it.
std::string describe_unknown(std::string_view name, std::string_view fault);

}  // namespace twinparse::semantics::pascal
