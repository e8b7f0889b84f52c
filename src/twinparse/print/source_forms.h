#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "twinparse/print/source_printer.h"

namespace twinparse {

/// The layers of all built-in grammars, from loose to tight.
enum class Level : std::uint8_t { any, comparison, sum, product, unary, atom };

/// How one kind of node is written in one language.
struct Form {
  std::array<std::string_view, 3> before;  ///< Before the first child, the second, and each other.
  std::string_view after;
  Level level = Level::atom;
  Level first = Level::any;  ///< A first child that is looser than this needs parentheses.
  Level rest = Level::any;   ///< The same for the other children.
  bool is_infix = false;     ///< An operator, or an argument, follows the first child.
  bool is_greedy = false;    ///< It reaches as far right as it can, like `let`.
};

/// Indexed by kind. Null for leaves, and for the kinds that a language does not have.
using Forms = std::array<const Form*, static_cast<std::size_t>(Kind::t) + 1>;

const Forms& forms_of(SourceStyle notation);

}  // namespace twinparse
