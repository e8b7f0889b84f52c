#pragma once

#include <string>
#include <string_view>

namespace twinparse::workbench {

/// Bison's XML report on a grammar's text. Throws GrammarError if Bison is missing or too old, or
/// with Bison's own message, in which the text is called `name`.
///
/// A grammar's `%output` and `%header` can name any path, and its `%skeleton` is m4 code. All of
/// that happens in m4, which Bison starts after it has written the report. So Bison is given an m4
/// that cannot start, and its files are nameless temporary ones that nothing can leave behind.
std::string run_bison(std::string_view text, const std::string& name);

}  // namespace twinparse::workbench
