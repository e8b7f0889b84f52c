#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/semantics/core/numbered_tree.h"
#include "twinparse/syntax/diagnostic.h"

namespace twinparse::semantics {

/// What a name stands for under the lexical scope of `let` and `fn`.
struct Reference {
  enum class Role : std::uint8_t { none, binder, callee, bound, free };

  Role role = Role::none;
  std::uint32_t binder = 0;  ///< For a bound name: the number of the node that binds it,
  std::uint32_t level = 0;   ///< and how many scopes lie round that binder's own.
};

/// Resolves every name of an expression, in linear time however deep the scopes are.
class Scopes {
 public:
  using IsDefined = std::function<bool(std::string_view name)>;

  explicit Scopes(NumberedTree tree);

  const Reference& operator[](std::uint32_t number) const { return references_[number]; }

  /// Sorted, each once, without those that are defined outside the program.
  std::vector<std::string> free_names(const IsDefined& is_defined) const;

  /// Adds an error at the first use of each of those names.
  void report_unbound(const IsDefined& is_defined, DiagnosticList& errors) const;

 private:
  std::vector<NodeView> first_unbound_uses(const IsDefined& is_defined) const;

  NumberedTree tree_;
  std::vector<Reference> references_;
};

}  // namespace twinparse::semantics
