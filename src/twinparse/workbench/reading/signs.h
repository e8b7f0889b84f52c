#pragma once

#include <cstdint>
#include <set>
#include <string_view>

namespace twinparse::workbench {

/// A piece of text that tells whose file this is, alone or together with others.
enum class Sign : std::uint8_t {
  antlr,
  lark,
  lemon,
  menhir,
  happy,
  name_directive,  ///< `%name`, which Happy and Lemon have
  sections,        ///< `%%`
  peg_arrow,       ///< `name <-` at the start of a line
  peg_operator,    ///< `!a`, `&a`, `label:a` or `[a]+`
  slash,
  bar,
};

/// The scanner in grammar/signs.l.
std::set<Sign> find_signs(std::string_view text);

}  // namespace twinparse::workbench
