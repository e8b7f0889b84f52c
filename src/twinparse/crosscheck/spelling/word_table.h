#pragma once

// The words of one run. The workbench finds the *spellings* of each terminal, and the *word table*
// numbers them. Terminals are *homonyms* if one text may stand for either. The *tested language* is
// the grammar without the terminals that are skipped or have no spelling.

#include <optional>
#include <string>

#include "twinparse/crosscheck/model/input.h"
#include "twinparse/crosscheck/model/options.h"
#include "twinparse/workbench/spelling/speller.h"

namespace twinparse::crosscheck {

using workbench::SpelledText;

/// Numbers the spellings, and turns inputs into text.
class WordTable {
 public:
  /// Throws `Error` for a fault in the scanner or the words file.
  WordTable(const Grammar& grammar, const Options& options);
  WordTable(const WordTable&) = delete;
  WordTable& operator=(const WordTable&) = delete;

  const workbench::Vocabulary& vocabulary() const { return speller_.vocabulary(); }

  SymbolId terminal_of(WordId word) const { return entries_[word].word->terminal; }
  std::string_view text_of(WordId word) const { return entries_[word].word->text; }
  const std::vector<WordId>& words_of(SymbolId terminal) const { return words_of_[terminal]; }
  /// The other terminals that the same text may be.
  const std::vector<SymbolId>& homonyms_of(WordId word) const { return entries_[word].homonyms; }
  /// The terminal with this spelling, or `no_symbol`.
  SymbolId find(std::string_view text) const;

  Sentence terminals_of(Tokens input) const;

  /// The words, joined so that the scanner reads them back. Nothing if no such text is found.
  std::optional<std::string> spell(Tokens input) const;
  /// The same, with the place of each word.
  std::optional<SpelledText> lay_out(Tokens input) const;

  /// The words with blanks between them, for a message.
  std::string show(Tokens input) const;

 private:
  struct Entry {
    const workbench::Word* word = nullptr;
    std::vector<SymbolId> homonyms{};
  };

  void find_homonyms();
  std::vector<const workbench::Word*> look_up(Tokens input) const;

  workbench::Speller speller_;
  std::string lead_;  ///< What the template puts before an input.
  workbench::Word no_word_;
  std::vector<Entry> entries_;
  std::vector<std::vector<WordId>> words_of_;
};

/// The files that `--scanner`, `--keywords` and `--words` name.
workbench::TokenFiles token_files(const Options& options);

/// Writes the spellings to `options.write_words`. Throws `Error` rather than replace an input.
void write_words(const Grammar& grammar, const Options& options);

}  // namespace twinparse::crosscheck
