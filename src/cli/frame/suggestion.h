#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace twinparse::cli {

/// The one of `names` that `typed` is most likely a slip for, or the start of.
std::optional<std::string> closest(std::string_view typed, std::span<const std::string> names);

/// "; did you mean 'NAME'?", or nothing.
std::string did_you_mean(const std::optional<std::string>& name);

}  // namespace twinparse::cli
