#pragma once

// Changing a grammar's rules and keeping its sentences. *Layering* turns precedence declarations
// into one rule for each level. A rule is *left-recursive* if it can start with itself, and *left
// factoring* writes the common prefix of alternatives once. A *draft* is a grammar under change, in
// which each alternative is a *row* of items.

#include <stdexcept>
#include <string>
#include <vector>

#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/search/bounds.h"

namespace twinparse::workbench {

/// No grammar with the same meaning was found. The message names the rule that stands in the way.
class CannotRewrite : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct RewriteOptions {
  bool layer = false;
  bool remove_left_recursion = false;
  bool left_factor = false;
  bool to_bison = false;
  bool settle_conflicts = false;   ///< Layer, and make each open choice as Bison's parser does.
  bool ignore_precedence = false;  ///< Take the rules as written.
  SearchBounds check{.max_length = 12, .max_steps = 5'000'000};
  bool loops = false;   ///< Remove left recursion, and write `{ }` for it where the notation can.
  bool to_w3c = false;  ///< Without `to_bison`, a grammar of characters is always written so.
};

struct Rewritten {
  std::string text;
  std::vector<std::string> notes;
  std::size_t checked_length = 0;  ///< The text has the same sentences of up to this many tokens.
};

/// Applies the rewrites in the order of the options, writes the result, reads it back and compares
/// its short sentences with the original's. Precedence survives neither EBNF nor the other
/// rewrites, so with those it is layered unasked. Throws `CannotRewrite` and `LimitExceeded`.
Rewritten rewrite_grammar(const LoadedGrammar& loaded, const RewriteOptions& options);

}  // namespace twinparse::workbench
