#pragma once

// From terminals to text. A *spelling* is a text that stands for a terminal, such as `42` for NUM,
// and the *vocabulary* is all spellings. They come from a *words file*, else from the scanner, else
// from the grammar, else from a *guess* at the terminal's name. A terminal with no spelling is
// *left out*. The *explorer* finds the scanner's spellings, and the *speller* joins spellings so
// that the scanner reads them back as the same tokens.

#include <memory>
#include <string>
#include <vector>

#include "twinparse/workbench/spelling/explorer.h"
#include "twinparse/workbench/tokens/token_rules.h"
#include "twinparse/workbench/tokens/words_file.h"

namespace twinparse::workbench {

/// Unlike in `TokenRules`, the words do not change what the scanner returns.
struct SpellingSources {
  std::shared_ptr<const Scanner> scanner{};  ///< Null if there is none.
  std::vector<WordsLine> words{};
};

/// Throws as `load_token_rules` does.
SpellingSources load_spelling_sources(const Grammar& grammar, const TokenFiles& files);

struct Word {
  SymbolId terminal = no_symbol;
  std::string text{};  ///< Empty for a token that the scanner supplies, as `<<EOF>>` may.
  bool is_guess = false;
  /// The model scans it as the terminal. A words file may know more than the model does.
  bool is_confirmed = false;
  std::vector<SymbolId> other_choices{};  ///< What else the real scanner may make of it.
};

struct Vocabulary {
  std::vector<std::vector<Word>> words{};  ///< By symbol; none for one that is left out.
  std::vector<SymbolId> left_out{};        ///< The skipped terminals too.
  std::vector<std::string> notes{};        ///< On guesses, doubts, and all that is left out.
  std::shared_ptr<const Scanner> scanner{};
  Exploration exploration{};
};

/// Spells the terminals that stand in rules without `error`, but for the skipped ones. Throws
/// `GrammarError` for a line of the words file that gives a terminal another one's keyword.
Vocabulary gather_vocabulary(const Grammar& grammar, const SpellingSources& sources,
                             const std::vector<SymbolId>& skipped = {});

/// The vocabulary as a words file, with a comment at each guess and for each terminal left out.
std::string words_file_of(const Grammar& grammar, const Vocabulary& vocabulary);

}  // namespace twinparse::workbench
