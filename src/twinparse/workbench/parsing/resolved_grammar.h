#pragma once

#include <vector>

#include "twinparse/workbench/parsing/variants.h"
#include "twinparse/workbench/reading/load.h"

namespace twinparse::workbench {

/// Which of a Bison file's choices count as made. An EBNF grammar is the same under all three.
enum class Resolution : std::uint8_t {
  parser,      ///< All that the generated parser makes: the file's language.
  precedence,  ///< Those that precedence settles, as in a GLR parser.
  none,        ///< The rules as written.
};

/// A number of tokens. Sums stop growing at `longest_length`.
using Length = std::uint32_t;
inline constexpr Length longest_length = Length{1} << 30;
inline constexpr Length no_length = std::numeric_limits<Length>::max();

constexpr Length add_lengths(Length a, Length b) {
  if (a == no_length || b == no_length) return no_length;
  return a + b < longest_length ? a + b : longest_length;
}

/// A grammar whose derivations are exactly those that the automaton allows (see variants.h). Rules
/// with `error` or a skipped symbol are left out, and so are those that are then useless.
/// Immutable, so threads can share it. Recognizers and generators keep a reference to it.
class ResolvedGrammar {
 public:
  explicit ResolvedGrammar(const LoadedGrammar& loaded, Resolution resolution = Resolution::parser,
                           const std::vector<SymbolId>& skipped = {});

  const Grammar& grammar() const { return *grammar_; }
  /// The automaton if it alone decides: null for EBNF, for GLR and for other resolutions.
  const Automaton* deterministic_automaton() const { return automaton_.get(); }
  /// The terminals that its rules use, in increasing order.
  const std::vector<SymbolId>& alphabet() const { return alphabet_; }

  Part part_count() const { return static_cast<Part>(variants_.symbol_of.size()); }
  bool is_terminal(Part part) const { return part < first_variant_; }
  SymbolId symbol_of(Part part) const { return variants_.symbol_of[part]; }
  Part start() const { return variants_.start; }

  /// The production `root` has the start as its only part, and is no variant's own. Where a rule
  /// has `end_of_input`, that is a variant with one empty production, which only the end can
  /// follow. Neither has a rule.
  static constexpr ProductionId root = 0;
  const std::vector<Production>& productions() const { return variants_.productions; }
  const Production& production(ProductionId id) const { return variants_.productions[id]; }
  const std::vector<ProductionId>& productions_of(Part part) const { return productions_of_[part]; }

  bool has_bans() const { return class_count_ > 1; }
  /// Terminals that all bans treat alike are one class.
  std::uint32_t class_count() const { return class_count_; }
  std::uint32_t class_of(SymbolId terminal) const { return class_of_[terminal]; }
  bool may_follow(const Production& production, std::uint32_t token_class) const {
    return is_banned_[production.ban * class_count_ + token_class] == 0;
  }

  /// Whether `token` can be the next one where the production starts. Bans are not considered.
  bool may_start_at(ProductionId id, SymbolId token) const { return starters_[id].contains(token); }
  /// Whether `token` can be the next one where a variant's production ends.
  bool may_end_at(const Production& production, SymbolId token) const {
    return may_follow(production, class_of(token)) &&
           followers_[symbol_of(production.lhs)].contains(token);
  }
  /// The fewest tokens that the parts from `dot` on derive. Bans are not considered.
  Length length_from(ProductionId id, std::uint32_t dot) const { return lengths_from_[id][dot]; }

 private:
  void replace_end_of_input();
  void drop_useless_productions(const std::vector<SymbolId>& skipped);
  void index_productions();
  SymbolSet reachable_parts() const;
  void classify_terminals();
  void find_starters();

  std::shared_ptr<const Grammar> grammar_;
  std::shared_ptr<const Automaton> automaton_;
  Part first_variant_;
  Variants variants_;
  std::vector<std::vector<ProductionId>> productions_of_;
  std::vector<SymbolId> alphabet_;
  std::uint32_t class_count_ = 1;
  std::vector<std::uint32_t> class_of_;
  std::vector<std::uint8_t> is_banned_;
  std::vector<SymbolSet> starters_;
  std::vector<SymbolSet> followers_;
  std::vector<std::vector<Length>> lengths_from_;
};

}  // namespace twinparse::workbench
