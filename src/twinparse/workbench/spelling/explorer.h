#pragma once

// Finding the texts of tokens by trial. A *lead* is a text that takes the scanner to a start
// condition. After each lead the explorer tries samples of each rule there, and sees what the model
// does: a token gives a word, and another condition gives a further lead. A lead is *open* while
// its last part has given no token, and that part then begins the next word. So for
//
//     \"          BEGIN(TEXT);
//     <TEXT>[^"]+ ;
//     <TEXT>\"    { BEGIN(INITIAL); return STRING; }
//
// the sample `"` gives the open lead `"`, which gets the body `a`, and the sample `"` after that
// gives the word `"a"`. Nothing is taken from an action but what a run of the model shows.

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// A text that was scanned as a terminal.
struct FoundWord {
  std::string text{};
  std::string lead{};  ///< What stood before it.
  std::vector<SymbolId> other_choices{};
};

/// A token or comment that several rules read: between its two parts, those of `condition` do.
struct Enclosure {
  std::uint32_t condition = 0;
  std::string opener{};
  std::string closer{};
  SymbolId terminal = no_symbol;  ///< None for a comment.
};

struct Exploration {
  /// By symbol: the few best words, the shortest first.
  std::vector<std::vector<FoundWord>> words{};
  /// By symbol: words for places where those do not serve, such as another start condition.
  std::vector<std::vector<std::string>> reserves{};
  std::vector<std::string> leads{};  ///< Those that are not open.
  /// Texts that give no token, and lead from one condition with tokens of its own to another.
  std::vector<std::string> switches{};
  std::vector<Enclosure> enclosures{};
  /// Terminals whose span may leave out the start of their word, as in an inclusive condition.
  std::set<SymbolId> late_starters{};
};

Exploration explore(const Scanner& scanner, const Grammar& grammar);

/// Whether `text` is scanned as just that terminal after one of the leads.
std::optional<FoundWord> confirm(const Scanner& scanner, const Exploration& exploration,
                                 SymbolId terminal, const std::string& text);

}  // namespace twinparse::workbench
