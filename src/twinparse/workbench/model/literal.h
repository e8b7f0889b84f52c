#pragma once

#include <string>
#include <string_view>

namespace twinparse::workbench {

/// The name of a literal terminal: its text, with control characters as `\n`, `\t` or `\001`.
std::string literal_name(std::string_view text);

/// `text` between two `quote`s, with C's escapes. Both Bison and the EBNF reader read it back.
std::string quote_literal(std::string_view text, char quote = '"');

/// Undoes C's escapes in the text between quotes. An unknown escape stays as it is.
std::string unescape_literal(std::string_view text);

}  // namespace twinparse::workbench
