#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/parser.h"

namespace twinparse::cli {

/// What Tab does: it types `text` if there is any, and else lists the choices.
struct Completion {
  std::size_t replaced = 0;  ///< The ASCII characters before the cursor that `text` replaces.
  std::string text;
  std::vector<std::string> choices;
};

/// Asks the parser which tokens may finish the last word of `typed`, or else follow it.
Completion complete(Parser& parser, std::string_view typed);

}  // namespace twinparse::cli
