#include "twinparse/semantics/core/scopes.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "twinparse/semantics/core/failure.h"

namespace twinparse::semantics {
namespace {

using Role = Reference::Role;

/// The bindings that are visible at one node.
class OpenScopes {
 public:
  void open(std::string_view name, std::uint32_t binder, std::uint32_t body_start) {
    const Reference reference{Role::bound, binder, static_cast<std::uint32_t>(scopes_.size())};
    Reference& entry = visible_.try_emplace(name, Reference{Role::free}).first->second;
    scopes_.push_back({body_start, &entry, std::exchange(entry, reference)});
  }

  void close_those_after(std::uint32_t number) {
    for (; !scopes_.empty() && scopes_.back().body_start > number; scopes_.pop_back()) {
      *scopes_.back().entry = scopes_.back().shadowed;
    }
  }

  Reference look_up(std::string_view name) const {
    const auto found = visible_.find(name);
    return found == visible_.end() ? Reference{Role::free} : found->second;
  }

 private:
  struct Scope {
    std::uint32_t body_start;
    Reference* entry;
    Reference shadowed;
  };

  std::unordered_map<std::string_view, Reference> visible_;
  std::vector<Scope> scopes_;
};

}  // namespace

// Read backwards, post-order gives a binding form and then at once its last child: its scope.
Scopes::Scopes(NumberedTree tree) : tree_(tree), references_(tree.size()) {
  OpenScopes scopes;
  for (std::uint32_t number = tree.size(); number-- > 0;) {
    scopes.close_those_after(number);
    const NodeView node = tree[number];
    const std::uint32_t first = tree.first_leaf(number);
    if (node.kind() == Kind::let || node.kind() == Kind::fn) {
      references_[first].role = Role::binder;
      scopes.open(tree[first].text(), first, tree.first_leaf(number - 1));
    } else if (node.kind() == Kind::call) {
      references_[first].role = Role::callee;
    } else if (node.kind() == Kind::name && references_[number].role == Role::none) {
      references_[number] = scopes.look_up(node.text());
    }
  }
}

std::vector<std::string> Scopes::free_names(const IsDefined& is_defined) const {
  std::vector<std::string> names;
  for (const NodeView use : first_unbound_uses(is_defined)) names.emplace_back(use.text());
  std::sort(names.begin(), names.end());
  return names;
}

void Scopes::report_unbound(const IsDefined& is_defined, DiagnosticList& errors) const {
  for (const NodeView use : first_unbound_uses(is_defined)) {
    errors.add(error_at(use, "unbound name " + quote(use.text())));
  }
}

std::vector<NodeView> Scopes::first_unbound_uses(const IsDefined& is_defined) const {
  std::vector<NodeView> uses;
  std::unordered_set<std::string_view> seen;
  for (std::uint32_t number = 0; number < tree_.size(); ++number) {
    if (references_[number].role != Role::free) continue;
    const NodeView use = tree_[number];
    if (!is_defined(use.text()) && seen.insert(use.text()).second) uses.push_back(use);
  }
  return uses;
}

}  // namespace twinparse::semantics
