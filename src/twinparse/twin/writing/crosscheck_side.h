#pragma once

#include <string>

#include "twinparse/twin/writing/bison_side.h"
#include "twinparse/twin/writing/templates.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/tokens/token_rules.h"

namespace twinparse::twin {

inline constexpr const char* crosscheck_words_path = "tests/words.txt";

/// The project's test that runs `twinparse crosscheck` on `grammar/NAME.y`.
struct CrosscheckTest {
  std::string commands{};  ///< For CMakeLists.txt.
  std::string words{};     ///< The words file. Empty if the test needs none.
};

/// `parser` is the text of `grammar/NAME.y`, and `values` has the project's `NAME` and `NAMESPACE`.
CrosscheckTest write_crosscheck_test(const workbench::ResolvedGrammar& language,
                                     const workbench::TokenRules& rules, const BisonSide& side,
                                     const std::string& parser, Values values);

}  // namespace twinparse::twin
