#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// An item as the user would point to it. The first is the item itself. While that is in a helper's
/// rule, the next has its dot before that helper, so the last is in one of the user's rules.
using NestedItem = std::vector<Item>;

/// `list ::= x { "," • x }`. A bracket that is left empty, or a mid-rule action, has the dot before
/// it.
std::string describe_nested_item(const Grammar& grammar, const NestedItem& item);

/// The same for a finished item. For a helper's rule it also says which part is reduced.
std::string describe_nested_reduction(const Grammar& grammar, const NestedItem& item);

}  // namespace twinparse::workbench
