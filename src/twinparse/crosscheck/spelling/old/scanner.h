#pragma once

#include <span>

#include "twinparse/crosscheck/spelling/old/actions.h"
#include "twinparse/crosscheck/spelling/old/dfa.h"

namespace twinparse::workbench::old {

/// A terminal and one of its spellings.
struct SpelledToken {
  SymbolId terminal = no_symbol;
  std::string_view text{};
};

/// A model of a Flex scanner, with its start conditions. It runs none of the file's code.
class ScannerModel {
 public:
  ScannerModel(FlexFile file, const Grammar& grammar);

  [[nodiscard]] const FlexFile& file() const { return file_; }
  [[nodiscard]] const ScannerAction& action(std::size_t rule) const { return actions_[rule]; }

  /// By rule: some texts for which it wins in a start condition, the shortest first.
  [[nodiscard]] std::vector<std::vector<std::string>> texts_by_rule(std::size_t condition) const;

  /// Whether the text can be that terminal, in some start condition.
  [[nodiscard]] bool reads_as(const SpelledToken& word) const;

  /// Whether some action names the terminal as its result.
  bool is_named(SymbolId terminal) const { return named_.contains(terminal); }

  /// Whether a rule with a fixed set of texts returns a named terminal for `text`.
  [[nodiscard]] bool is_keyword(std::string_view text) const;

  /// The rule that takes the start of `text`.
  [[nodiscard]] std::size_t rule_for(std::string_view text) const;

  /// Whether `text`, scanned from its start, gives just these words.
  [[nodiscard]] bool scans_back(std::string_view text, std::span<const SpelledToken> words) const;

  /// For each word: whether a blank may follow it, as it may not inside a string.
  [[nodiscard]] std::vector<bool> blanks_after(std::span<const SpelledToken> words) const;

 private:
  struct Cursor {
    std::size_t condition = 0;
    std::vector<std::size_t> stack{};
    bool at_line_start = true;

    void apply(ConditionChange change);
  };

  struct Lexeme {
    std::size_t rule = 0;
    std::string_view text{};
  };

  [[nodiscard]] Dfa::Match match(const Cursor& cursor, std::string_view text) const;
  std::optional<Lexeme> next(Cursor& cursor, std::string_view& text) const;
  [[nodiscard]] bool can_be(const Lexeme& lexeme, const SpelledToken& word) const;
  [[nodiscard]] bool scans_back(Cursor cursor, std::string_view text,
                                std::span<const SpelledToken> words) const;
  [[nodiscard]] bool needs_context(const SpelledToken& word) const;
  [[nodiscard]] std::size_t head_start(std::size_t rule) const;

  const Grammar* grammar_;
  FlexFile file_;
  std::vector<ScannerAction> actions_;
  Dfa dfa_;
  SymbolSet named_;                ///< the terminals that some action names
  std::vector<bool> skips_blank_;  ///< by start condition
  std::vector<std::size_t> context_rules_;
};

}  // namespace twinparse::workbench::old
