#pragma once

#include <cstdint>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// Ways to undo a cycle through several rules. All keep the sentences, but only some give LL(1).
/// An *entry* is a member of the cycle that is also used elsewhere than at the left of a member.
enum class CycleMethod : std::uint8_t {
  in_order,      ///< The textbooks': each member is written out in those after it.
  entries_last,  ///< The same, so that the members that only serve the cycle vanish.
  left_corner,   ///< Each member reads a start, and then goes on through rules for what it has.
};

struct RemovalOptions {
  bool loops = false;  ///< `E ::= T {"+" T}`, with no primed rule.
  CycleMethod method = CycleMethod::in_order;
};

/// The same sentences without left recursion, be it direct, indirect or hidden: `E ::= E "+" T | T`
/// becomes `E ::= T E'` and `E' ::= ["+" T E']`. Rules that derive no sentence are left out, and
/// the start must not be one. `left_corner` leaves recursion where a member can derive just itself.
Grammar remove_left_recursion(const Grammar& grammar, RemovalOptions options = {});

}  // namespace twinparse::workbench
