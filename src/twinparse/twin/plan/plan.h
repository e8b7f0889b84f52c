#pragma once

// A *plan* is a recursive descent as data: the interpreter runs it, and the writer prints it as
// C++. It is a list of *functions*, each a block of *steps*. A function reads one *phrase*: the
// tokens that one nonterminal derives. Nonterminals that are left-recursive through each other
// share a function, which finds whichever of them stands in the input.
//
// A step that chooses has *branches*, and takes the first whose *condition* holds. Before that it
// may *read ahead* a phrase with which several branches start. That phrase is then *held*: it
// stands before the next token until the function that would have read it *resumes* it. A *trial*
// reads on without making nodes, answers yes or no, and goes back.

#include <compare>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::twin {

using workbench::end_of_input;
using workbench::Grammar;
using workbench::no_rule;
using workbench::no_symbol;
using workbench::RuleId;
using workbench::Sentence;
using workbench::SymbolId;

using Symbols = std::vector<SymbolId>;  ///< In increasing order.
using FunctionId = std::uint32_t;
using TrialId = std::uint32_t;
inline constexpr TrialId no_trial = std::numeric_limits<TrialId>::max();

/// The ways to make a choice, from the plainest to the last resort.
enum class Means : std::uint8_t {
  next_token,
  precedence,
  shared_prefix,
  lookahead,
  phrase_read,
  trial
};
inline constexpr std::size_t means_count = 6;

struct TokenTest {
  Symbols tokens{};
  bool is_negated = false;

  [[nodiscard]] bool passes(SymbolId token) const;
  bool operator==(const TokenTest&) const = default;
};

/// Tests that must all pass, in this order. One that is empty is left out.
struct Term {
  Symbols so_far{};           ///< The function's own phrase is so far one of these.
  Symbols found{};            ///< The call just before found one of these.
  SymbolId held = no_symbol;  ///< This phrase is held. Without it, a held phrase fails `ahead`.
  std::vector<TokenTest> ahead{};  ///< Of the next token, the one after it, and so on.
  bool must_bind = false;          ///< The next token's precedence reaches the function's floor.
  TrialId trial = no_trial;
  bool is_ordered = false;  ///< It overlaps another branch's term, so its branch must not move.

  bool operator==(const Term&) const = default;
};

/// Holds if one of its terms does.
using Condition = std::vector<Term>;

/// The loosest operators that a phrase may take in: those of a declared level, or those above it.
struct Floor {
  int level = 0;
  bool is_above = false;

  [[nodiscard]] int value() const { return level + (is_above ? 1 : 0); }
  bool operator==(const Floor&) const = default;
};

/// The floor of the operand after an operator, or at the end of a rule, of this precedence.
Floor floor_after(workbench::Precedence precedence);

struct Call {
  FunctionId function = 0;
  Floor floor{};

  bool operator==(const Call&) const = default;
};

struct ReadAhead {
  Condition when{};
  Call call{};

  bool operator==(const ReadAhead&) const = default;
};

struct Step;
using Block = std::vector<Step>;

struct Branch {
  Condition when{};
  Block body;  // Clang takes no initialiser here, where Step is incomplete.

  bool operator==(const Branch&) const;
};

struct Step {
  enum class Kind : std::uint8_t {
    take,    ///< Takes one of `tokens`, or fails.
    call,    ///< Makes `call`.
    binary,  ///< Takes an operator, calls for its right operand, and refuses a `%nonassoc` chain.
    nest,    ///< Starts an inner phrase of a right-recursive list, in place of a call.
    finish,  ///< Makes the phrase, and each nested one, a node of `symbol`. A helper gets no node.
    action,  ///< Does nothing: the grammar has a mid-rule action here.
    fail,
    choice,  ///< Reads ahead, then runs the first branch that applies, or `otherwise`.
    loop,    ///< Repeats a choice until no branch applies.
  };

  Kind kind = Kind::fail;
  Symbols tokens{};
  Call call{};
  SymbolId symbol = no_symbol;
  std::vector<ReadAhead> reads{};
  std::vector<Branch> branches{};
  Block otherwise{};
  bool follows_shared_prefix = false;

  bool operator==(const Step&) const = default;
};

struct Function {
  Symbols symbols{};  ///< The nonterminals that it can find. Nearly always one.
  Block body{};
  bool has_floor = false;
  bool resumes = false;      ///< Its phrase may be held already when it is called.
  bool is_memoized = false;  ///< A trial remembers where it ended.
};

struct Trial {
  RuleId rule = no_rule;         ///< A rule that it speaks for,
  std::vector<RuleId> rivals{};  ///< and those that can start in the same way.
  Block body{};
  TokenTest then{};  ///< Of the token after the body.
};

struct Plan {
  std::shared_ptr<const Grammar> grammar{};
  /// A nonterminal has several if Bison treats it differently in different places. The first is
  /// the start's.
  std::vector<Function> functions{};
  std::vector<Trial> trials{};
  Block start{};  ///< Reads a whole sentence, but not the end of input after it.
};

Means means_of(const Term& term);
/// The least plain means that a choice or a loop uses.
Means means_of(const Step& step);

/// Calls `visit` with each step of a block, and then with the steps inside that step.
template <class Steps, class Visit>
void for_each_step(Steps& block, const Visit& visit) {
  for (auto& step : block) {
    visit(step);
    for (auto& branch : step.branches) for_each_step(branch.body, visit);
    for_each_step(step.otherwise, visit);
  }
}

/// Calls `visit` with each call in a block. The calls that its trials make are not among them.
template <class Steps, class Visit>
void for_each_call(Steps& block, const Visit& visit) {
  for_each_step(block, [&](auto& step) {
    if (step.kind == Step::Kind::call || step.kind == Step::Kind::binary) visit(step.call);
    for (auto& read : step.reads) visit(read.call);
  });
}

template <class Steps, class Visit>
void for_each_term(Steps& block, const Visit& visit) {
  for_each_step(block, [&](auto& step) {
    for (auto& read : step.reads) {
      for (auto& term : read.when) visit(term);
    }
    for (auto& branch : step.branches) {
      for (auto& term : branch.when) visit(term);
    }
  });
}

/// Whether a rule has Bison's `error`. A twin leaves such rules out.
bool has_error(const Grammar& grammar, RuleId rule);

bool contains(const Symbols& symbols, SymbolId symbol);
Symbols united(const Symbols& a, const Symbols& b);
Symbols without(const Symbols& all, const Symbols& some);

}  // namespace twinparse::twin
