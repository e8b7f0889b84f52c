#pragma once

#include <array>
#include <string>
#include <string_view>

namespace twinparse::crosscheck {

/// Two outputs, each on one line. Of long ones it gives the smallest bracketed part that holds all
/// that differs, or else the text round the first difference. "..." stands for what is left out.
std::array<std::string, 2> differing_parts(std::string_view first, std::string_view second);

}  // namespace twinparse::crosscheck
