#pragma once

#include <optional>
#include <vector>

#include "twinparse/workbench/c_code/syntax.h"

namespace twinparse::workbench::c {

/// The terminals of `grammar/c.y`. A `fixed` one is known by its text.
enum class PhraseKind : std::uint8_t {
  name,
  number,
  character,
  string,
  unreadable,
  type,
  cast,
  list_opener,
  assigner,
  prefix,
  fixed
};

/// One or more tokens that the parser takes as one.
struct Phrase {
  PhraseKind kind = PhraseKind::fixed;
  std::string_view text{};
  Span place{};

  [[nodiscard]] bool is(std::string_view word) const {
    return kind == PhraseKind::fixed && text == word;
  }
};

/// Joins qualified names, and tells types, casts, lambdas and lists from what looks like them, by
/// the tokens around them. Adds the structs and enumerations that it meets to `store`.
std::vector<Phrase> mark_phrases(TokenSpan tokens, Store& store);

/// The block, or null and the index of the phrase that does not fit.
struct ParsedPhrases {
  const Node* block = nullptr;
  std::size_t next = 0;
};

ParsedPhrases parse_phrases(const std::vector<Phrase>& phrases, Store& store);

}  // namespace twinparse::workbench::c
