#pragma once

#include "twinparse/workbench/model/grammar.h"

#include <span>
#include <string>
#include <vector>

namespace twinparse::workbench {

/// What a terminal stands for, to judge by its name: `id`, `NUM`, `"string literal"`.
enum class WordClass : std::uint8_t { fixed, name, integer, real, number, string };

WordClass word_class(const Grammar& grammar, SymbolId terminal);

struct Spelling {
  std::string text{};
  bool guessed = false;  ///< from the terminal's name, for want of a literal
  bool touches = false;  ///< in a grammar of characters: no blank stands before it
};

/// By symbol: each terminal's literal, else a sample of its class (`x`, `1`, `"s"`) that is no
/// other terminal's literal, else a guess (`T_PLUS` is `+`, `KW_WHILE` is `while`).
std::vector<Spelling> default_spellings(const Grammar& grammar);

/// The spellings, separated by one space unless they touch.
std::string spell(const std::vector<Spelling>& spellings, std::span<const SymbolId> sentence);

}  // namespace twinparse::workbench
