#pragma once

#include <memory>

#include "twinparse/crosscheck/inputs/text_reader.h"
#include "twinparse/crosscheck/spelling/word_table.h"

namespace twinparse::crosscheck {

/// An input, and the text that a parser gets for it.
struct Spelled {
  Input input{};
  std::string text{};  ///< In its template.
};

/// An input that is ready to be run, and what the grammar says of it.
struct Case : Spelled {
  bool is_valid = false;
  std::optional<Spelled> bracketed{};
  /// Of an invalid case: the bytes of `text` at which a parser may report the error.
  std::optional<Range> error_place{};
  /// The whole grammar has read the wrapped text, and says the opposite of the `--start` rule.
  bool is_overruled = false;
  /// Set if the case is a raw text. `input` then has the terminals that were read from it.
  std::shared_ptr<const Reading> raw{};

  /// Whether the input alone is a sentence, and so has a tree.
  bool is_sentence() const { return is_valid != is_overruled; }

  /// Without the template.
  std::string bare_text(const WordTable& word_table) const {
    return raw ? raw->text : word_table.spell(input).value();
  }
};

}  // namespace twinparse::crosscheck
