#pragma once

// *Prose* is a part of a rule that is described in words: `? any character ?` in ISO's EBNF,
// `<a URI>` in ABNF, or a comment that is a rule's whole body.

#include <string_view>

#include "twinparse/workbench/model/character_set.h"

namespace twinparse::workbench::ebnf {

/// `ε` in any of its shapes, or `%empty`.
bool means_empty(std::string_view symbol);

/// What a comment says to mark an empty alternative: `empty`, `nothing`, `epsilon`, `ε`.
bool is_word_for_empty(std::string_view word);

/// Whether a comment has such a word.
bool speaks_of_empty(std::string_view comment);

/// The characters that prose seems to describe. Empty unless it is one of a few plain phrases.
CharacterSet guess_characters(std::string_view prose);

/// Whether the two are rising digits, or rising letters of one case.
bool is_natural_range(char first, char last);

}  // namespace twinparse::workbench::ebnf
