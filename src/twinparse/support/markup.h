#pragma once

#include <string>
#include <string_view>

namespace twinparse {

/// Any bytes as text of HTML or XML, also inside an attribute's double quotes. A control
/// character, even a line end, becomes a visible one.
std::string escape_markup(std::string_view text);

/// The cells that the text takes in a monospaced font. East Asian letters and emoji take two.
int display_width(std::string_view text);

}  // namespace twinparse
