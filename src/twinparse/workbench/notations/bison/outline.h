#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/span.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// One alternative, with its symbols as they are typed.
struct OutlinedRule {
  std::string_view lhs;
  std::vector<std::string_view> rhs;
  std::uint32_t line = 0;
};

/// What Bison's report leaves out. The report stays the authority on symbols and rules.
struct Outline {
  std::map<std::string_view, std::string_view> name_of_alias;  ///< `"number"` gives `NUM`.
  std::vector<OutlinedRule> rules;
  BisonSettings settings;
};

/// A light scan of a file that Bison has accepted. The result points into `text`.
Outline scan_outline(std::string_view text);

/// The first character past ASCII that stands outside code, comments and literals.
std::optional<Span> find_stray_character(std::string_view text);

}  // namespace twinparse::workbench
