#pragma once

#include <string>
#include <string_view>

namespace twinparse::workbench {

/// Any bytes as text of HTML or XML, also inside an attribute's double quotes.
std::string escape_markup(std::string_view text);

/// The cells that the text takes in a monospaced font. East Asian letters and emoji take two.
int display_width(std::string_view text);

/// A name as an `id` that a URL's fragment can hold as it is. No two names get the same.
std::string anchor_of(std::string_view name);

}  // namespace twinparse::workbench
