#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "twinparse/workbench/scanning/decider.h"
#include "twinparse/workbench/scanning/matcher.h"
#include "twinparse/workbench/scanning/scanner_model.h"

namespace twinparse::workbench {

/// What `yylex` does: it matches, runs the action, and goes round until there is a token.
class Machine {
 public:
  Machine(const ScannerModel& model, const Source& input);

  std::size_t fill(std::span<ScannedToken> block);
  /// The terminal for which the rule's action takes the whole input, or `no_symbol`.
  SymbolId try_rule(std::uint32_t rule);

  [[nodiscard]] Decider& decider() { return decider_; }
  [[nodiscard]] const std::optional<Diagnostic>& error() const { return error_; }
  [[nodiscard]] Span end() const { return end_; }
  [[nodiscard]] std::optional<ConditionId> condition_at_end() const { return condition_at_end_; }
  [[nodiscard]] bool has_met_odd_character() const { return has_met_odd_character_; }
  void note_risks();
  [[nodiscard]] std::span<const Span> risky_matches() const { return risky_matches_; }

 private:
  /// A start condition that was entered since the last token, and where.
  struct Entry {
    ConditionId condition = 0;
    Offset position = 0;
  };

  std::size_t scan(std::span<ScannedToken> block);
  std::size_t scan_plainly(std::span<ScannedToken> block);
  std::optional<ScannedToken> step();
  Decision match_and_act();
  Decision act(Match match, const Registers& from);
  Decision act_at_end();
  std::optional<ScannedToken> conclude(const Decision& decision, ConditionId before);
  Offset note_condition(ConditionId before);
  void check_progress(const Run& run);
  void relabel(std::span<ScannedToken> tokens) const;
  void choose_variants(std::span<ScannedToken> tokens);
  void stop(std::string_view failure);
  [[nodiscard]] std::string refusal_of(std::int64_t code) const;
  [[noreturn]] void give_up(const std::string& message) const;

  const ScannerModel& model_;
  const Source& input_;
  Memory memory_;
  Matcher matcher_;
  Decider decider_;
  ActionTraits entry_traits_;

  const FlexRule* rule_ = nullptr;  ///< the last that matched
  bool has_started_ = false;
  bool is_called_anew_ = true;  ///< a token has been returned since the entry code ran
  bool is_over_ = false;
  std::vector<Entry> entries_;         ///< the first is the condition after the last token
  std::optional<ScannedToken> ahead_;  ///< scanned only to be looked at
  std::optional<Diagnostic> error_;
  Span end_;
  std::optional<ConditionId> condition_at_end_;
  bool has_met_odd_character_ = false;
  bool notes_risks_ = false;  ///< The plain table does not tell which rule has matched.
  std::vector<Span> risky_matches_;

  std::uint64_t work_ = 0;  ///< beside the matcher's
  Offset farthest_ = 0;
  Offset nearest_ = 0;  ///< since the scanner last came further
  std::uint64_t stalled_from_ = 0;
};

}  // namespace twinparse::workbench
