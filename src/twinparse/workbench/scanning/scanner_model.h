#pragma once

#include <atomic>
#include <string>
#include <vector>

#include "twinparse/workbench/scanning/actions/effects.h"
#include "twinparse/workbench/scanning/actions/outcomes.h"
#include "twinparse/workbench/scanning/actions/token_codes.h"
#include "twinparse/workbench/scanning/decider.h"
#include "twinparse/workbench/scanning/patterns/rule_automaton.h"
#include "twinparse/workbench/scanning/plain_table.h"
#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// A word for which an action returns a terminal of its own, by a comparison or a table.
struct Keyword {
  std::string text{};
  SymbolId terminal = no_symbol;
  std::uint32_t rule = 0;
  bool ignores_case = false;
};

/// All that is known of a Flex file. A rule's number is its index in `file.rules`.
struct ScannerModel {
  explicit ScannerModel(Source flex_file) : source(std::move(flex_file)) {}

  Source source;
  FlexFile file{};  ///< each rule's pattern tree, anchors, start conditions and line
  RuleAutomaton automaton{};
  TokenCodes codes{};
  effects::Program program{};
  std::vector<Outcomes> outcomes{};  ///< by rule
  std::vector<Keyword> keywords{};   ///< each was tried on its rule
  std::vector<Relabelling> words{};
  std::vector<Diagnostic> warnings{};
  PlainTable plain_table{};
  std::vector<ActionTraits> traits{};         ///< by rule, and then for the default rule
  std::vector<std::uint32_t> end_rules{};     ///< by start condition: its `<<EOF>>` rule, or `none`
  effects::Id variant_doubt = effects::none;  ///< if a filter makes variants of some terminals
  /// By doubt, twice: whether a tokenizer has given it out as a doubt, and as a choice.
  mutable std::vector<std::atomic<bool>> given_doubts{};
};

}  // namespace twinparse::workbench
