#pragma once

// A parser needs each character to be one terminal, but the sets that a user writes overlap. So
// they are *split* into *classes*: the largest sets whose members no rule tells apart.
//
//     hex   ::= [0-9a-f]              hex   ::= ("0" | [1-9] | [a-f])
//     count ::= "0" | [1-9] [0-9]*    count ::= "0" | [1-9] { "0" | [1-9] }
//
// *Merging* goes the other way, for whatever shows a grammar to its user.

#include <span>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The ranges of all different sets in a grammar. Splitting takes time for each pair of them.
inline constexpr std::size_t max_character_ranges = 20'000;
/// Symbols in all rules, once sets are split and counts are spelt out.
inline constexpr std::size_t max_expanded_symbols = 2'000'000;

/// The terminal for a set. One visible or ASCII character is a literal, and named as literals are.
Symbol terminal_for(const CharacterSet& characters);

/// The same language, with disjoint classes. They are fine enough to compare the result with
/// `other`'s, if that is split against this grammar. In a grammar of characters, literals become
/// their characters. Precedence is not kept. Throws LimitExceeded.
Grammar with_split_classes(const Grammar& grammar, const Grammar& other = {});

/// The same rules for a reader: classes that stand side by side in a choice are one set again, and
/// in a grammar of characters a run of literals is one literal. No parser can use the result.
Grammar with_merged_classes(const Grammar& grammar);

/// Whether any terminal comes from a set of characters.
bool has_character_sets(const Grammar& grammar);

/// The text that a terminal is whenever it stands in a grammar of characters: its literal, or a
/// keyword's own name. Empty for a set, and for a token such as `NUM`.
std::string fixed_text(const Grammar& grammar, SymbolId terminal);

}  // namespace twinparse::workbench
