#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/span.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/parsing/character_table.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::workbench {

/// A text as terminals, up to its end or to the first word that is no terminal.
struct Words {
  Sentence terminals;
  std::vector<Span> spans;
  std::optional<Span> unknown;
};

/// A scanner for a grammar that comes without one. A word is a terminal's literal, its name or its
/// default spelling; an ordinary name, number or string stands for a terminal of that class. The
/// longest match wins, and at equal length they rank in that order.
///
/// In a grammar of characters each character is a word. A grammar of tokens that has ranges spells
/// out its own names and strings, so there `INTEGER` is letters although `IN` is a keyword, and a
/// blank is a word where a string or a rule has one.
class WordReader {
 public:
  explicit WordReader(const ResolvedGrammar& language);

  /// Reads `text` as `terminal`, in place of whatever else it would be.
  void add_spelling(SymbolId terminal, const std::string& text);

  /// Where several terminals have a word's class, the first that `recognizer` takes there is
  /// chosen. An alias such as `"integer"` only describes its token. So unless the text is all
  /// terminals' names, that word is an ordinary name where its terminal cannot come.
  Words read(std::string_view text, Recognizer& recognizer) const;

  struct Entry {
    std::string text;
    SymbolId terminal;
  };

  /// What it knows, for writing a scanner that reads the same words.
  struct Lexicon {
    std::vector<Entry> entries;  ///< Of two with the same text, the first counts.
    std::vector<SymbolId> names, integers, reals, strings;
    std::vector<std::string> descriptions;
  };
  Lexicon lexicon() const;

 private:
  struct Match {
    std::size_t length = 0;
    std::span<const SymbolId> terminals;
    bool is_ordinary = false;  ///< It matches by its class alone.
  };

  void add_entry(const std::string& text, SymbolId terminal);
  void add_to_class(SymbolId terminal, WordClass sort);
  void add_look_alikes();
  Words read_characters(std::string_view text) const;
  Words read_spelt_out(std::string_view text, Recognizer& recognizer) const;
  std::vector<Entry> readings_at(std::string_view text, std::size_t at, bool is_quoted) const;
  Match match(std::string_view rest) const;
  void choose_terminals(std::string_view text, Words& words, Recognizer& recognizer,
                        bool is_spelt_out) const;

  bool is_of_characters_;
  bool spells_blanks_ = false;
  CharacterTable characters_;
  std::vector<Spelling> spellings_;
  std::array<std::vector<Entry>, 256> entries_;  ///< By first byte, the longest first.
  std::vector<SymbolId> names_;
  std::vector<SymbolId> integers_;
  std::vector<SymbolId> reals_;
  std::vector<SymbolId> strings_;
  std::vector<std::string> descriptions_;  ///< By terminal: a one-word alias of a class, if any.
};

}  // namespace twinparse::workbench
