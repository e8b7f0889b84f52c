#pragma once

#include <memory>
#include <optional>
#include <string>

#include "twinparse/crosscheck/model/input.h"
#include "twinparse/crosscheck/spelling/vocabulary.h"

namespace twinparse::crosscheck {

/// Numbers the spellings, and turns inputs into text.
class WordTable {
 public:
  explicit WordTable(Vocabulary vocabulary);

  const Vocabulary& vocabulary() const { return vocabulary_; }

  SymbolId terminal_of(WordId word) const { return entries_[word].word.terminal; }
  std::string_view text_of(WordId word) const { return entries_[word].word.text; }
  const std::vector<WordId>& words_of(SymbolId terminal) const { return words_of_[terminal]; }
  /// The other terminals that have the same text.
  const std::vector<SymbolId>& homonyms_of(WordId word) const { return entries_[word].homonyms; }
  /// The terminal with this spelling, or `no_symbol`.
  SymbolId find(std::string_view text) const;

  Sentence terminals_of(Tokens input) const;

  /// The words with blanks between them. Nothing if the scanner would read other tokens there.
  std::optional<std::string> spell(Tokens input) const;

  /// The words with blanks between them, for a message.
  std::string show(Tokens input) const;

 private:
  struct Entry {
    SpelledToken word{};
    bool is_scannable = false;  ///< A words file may know more than the model of the scanner.
    std::vector<SymbolId> homonyms{};
  };

  void find_homonyms();
  std::string join(Tokens input, const std::vector<bool>& blanks_allowed) const;

  Vocabulary vocabulary_;
  std::vector<Entry> entries_;
  std::vector<std::vector<WordId>> words_of_;
};

}  // namespace twinparse::crosscheck
