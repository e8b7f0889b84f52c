#pragma once

#include <map>
#include <string_view>
#include <vector>

namespace twinparse::workbench::old {

// Just enough of C's lexical rules to pass over the code in a Bison file, and to see what a Flex
// action does. Results point into the code.

using CWords = std::vector<std::string_view>;

/// Takes a name, literal, comment or single other character off the front of `code`.
std::string_view take_c_word(std::string_view& code);

/// The words of `code`, without blanks and comments.
CWords split_c_words(std::string_view code);

bool is_c_name(std::string_view word);

/// The bodies of the macros and functions that some code defines, by name.
struct CHelpers {
  std::map<std::string_view, CWords> macros{};
  std::map<std::string_view, CWords> functions{};
};

CHelpers find_c_helpers(std::string_view code);

}  // namespace twinparse::workbench::old
