#pragma once

#include <functional>
#include <string>

namespace twinparse {

/// Cuts words and then characters out of `text` for as long as it stays interesting.
std::string shrink(std::string text, const std::function<bool(const std::string&)>& is_interesting);

}  // namespace twinparse
