#pragma once

#include <string>
#include <string_view>

namespace twinparse::testing {

/// Tries what must hold for any bytes, and tells what does not: nothing, if all is well. The target
/// is "decoder", "flex", "ebnf" or the name of a language.
std::string broken_property(std::string_view target, std::string_view bytes);

}  // namespace twinparse::testing
