#pragma once

#include <string>
#include <string_view>

namespace twinparse::workbench {

/// A name as an `id` that a URL's fragment can hold as it is. No two names get the same.
std::string anchor_of(std::string_view name);

}  // namespace twinparse::workbench
