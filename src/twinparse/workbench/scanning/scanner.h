#pragma once

// The model of a Flex file. A *rule* is a pattern with an action. Patterns mean what they mean to
// Flex 2.6. Actions are never run: they are reduced to their *effects*, the part of their C or C++
// that decides tokens, and all else in them is *unknown*. Where something unknown makes one of
// several terminals possible, the token has *choices*. Where it could change anything else, the
// model takes one way and raises a *doubt*.

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/source.h"
#include "twinparse/workbench/model/grammar.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench {

struct ScannerModel;
class Machine;

/// Makes a token with this text that terminal, whatever its rule returns.
struct Relabelling {
  SymbolId terminal = no_symbol;
  std::string text{};
};

struct ScannerOptions {
  std::vector<Source> keywords{};  ///< C files that hold a keyword table or a look-up function
  std::vector<Relabelling> words{};
};

/// A Flex file, bound to the terminals of a grammar. Any number of threads may share one.
class Scanner {
 public:
  /// Keeps no reference to `grammar`. Throws a `GrammarError` if Flex would refuse the file, and
  /// `LimitExceeded` if its automaton is too large. Both messages give the place.
  static std::shared_ptr<const Scanner> load(const Grammar& grammar, Source flex_file,
                                             ScannerOptions options = {});

  explicit Scanner(std::unique_ptr<const ScannerModel> model);
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;
  ~Scanner();

  /// The Flex file. The spans of warnings and doubts are in it.
  [[nodiscard]] const Source& source() const;
  /// What may matter to every input, such as a file that reads its input in its own way.
  [[nodiscard]] const std::vector<Diagnostic>& warnings() const;
  /// The rules and automata, for twinparse's own use.
  [[nodiscard]] const ScannerModel& model() const { return *model_; }

 private:
  std::unique_ptr<const ScannerModel> model_;
};

struct ScannedToken {
  SymbolId terminal = no_symbol;  ///< where there are choices, the ordinary one
  Span span{};
  std::uint32_t choices = 0;  ///< 0 if there are no others; see `Tokenizer::other_choices`
};

/// Something that the model could not decide, met in an input.
struct Doubt {
  Diagnostic warning{};  ///< its span is in `Scanner::source()`
  Span input{};          ///< the text that met it
  /// It only says that a token has choices. A parser settles those, so it need not show this one.
  bool is_choice = false;
};

/// Splits one text into tokens, in time linear in its length. Each thread needs its own.
class Tokenizer {
 public:
  /// `scanner` and `input` must outlive it.
  Tokenizer(const Scanner& scanner, const Source& input);
  Tokenizer(Tokenizer&&) noexcept;
  Tokenizer& operator=(Tokenizer&&) noexcept;
  ~Tokenizer();

  /// Writes the next tokens to the front of `block`, and returns how many. It is less than the size
  /// of the block only at the end of the input, or at an error. No token is `end_of_input`. Throws
  /// `LimitExceeded`, with both places, if an action or the scanner would never end.
  std::size_t fill(std::span<ScannedToken> block);

  /// What the token may be if the parser cannot take `token.terminal`, in the order to try. It is
  /// valid as long as the tokenizer.
  [[nodiscard]] std::span<const SymbolId> other_choices(const ScannedToken& token) const;

  /// Why the tokens stopped, if not at the end: an action failed or returned a token that the
  /// grammar lacks, or no rule matched under `%option nodefault`. Its span is in the input.
  [[nodiscard]] const std::optional<Diagnostic>& error() const;

  /// Where the scanner said that the input ends, once `fill` has come there.
  [[nodiscard]] Span end() const;

  /// The doubts met since the last call. Of all tokenizers of a scanner, one gets each doubt.
  [[nodiscard]] std::vector<Doubt> take_doubts();

  /// Whether this text has met a doubt that is not a choice, whichever tokenizer gave it out.
  [[nodiscard]] bool has_met_doubt() const;
  /// Whether an action has returned a NUL of the text, or one of its bytes beyond ASCII.
  [[nodiscard]] bool has_met_odd_character() const;
  /// Has `risky_matches` gathered from now on, which is slower.
  void note_risks();
  /// The first matches whose action fails under an unknown condition, such as a check of range.
  [[nodiscard]] std::span<const Span> risky_matches() const;
  /// The start condition in which the end of the text was first met, if it was.
  [[nodiscard]] std::optional<std::uint32_t> condition_at_end() const;

 private:
  std::unique_ptr<Machine> machine_;
};

}  // namespace twinparse::workbench
