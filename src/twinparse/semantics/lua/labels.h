#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "twinparse/semantics/lua/nested_names.h"
#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/tree.h"

namespace twinparse::semantics::lua {

/// The visible labels, and the rules of `goto` (section 3.3.4 of the manual).
///
/// A block's labels are all made visible when it opens, each with the last local before it. A jump
/// enters that local's scope exactly if the `goto` stands before the local:
///
///     do goto a; local x; ::a:: print(x) end    -- refused
///     do goto a; local x; ::a:: end             -- the scope of x ends before the last labels
class Labels {
 public:
  explicit Labels(DiagnosticList& errors) : errors_(errors) {}

  /// In the block of a `repeat`, the scope of the locals goes on into the condition.
  void open_block(std::span<const NodeView> statements, bool is_before_condition);
  void close_block();

  void open_function() { function_starts_.push_back(labels_.size()); }
  void close_function() { function_starts_.pop_back(); }

  void check_goto(NodeView statement);

 private:
  struct Label {
    NodeView statement;
    std::optional<NodeView> last_local;
  };

  void add(NodeView statement, std::optional<NodeView> last_local);

  DiagnosticList& errors_;
  NestedNames<Label> labels_;
  std::vector<std::size_t> block_starts_;
  std::vector<std::size_t> function_starts_{0};
};

}  // namespace twinparse::semantics::lua
