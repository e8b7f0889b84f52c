#include "twin/random_grammars.h"

#include <algorithm>

#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/notations/bison/build_automaton.h"

namespace twinparse::twin::testing {
namespace {

using namespace workbench;

class GrammarMaker {
 public:
  GrammarMaker(Random& random, Sort sort)
      : random_(random),
        has_precedence_(sort == Sort::with_precedence),
        has_error_(sort == Sort::with_error),
        tokens_(4 + pick(random, 4)),
        phrases_(2 + pick(random, 4)) {}

  Grammar make() && {
    for (std::size_t i = 0; i < tokens_; ++i) {
      const std::string name(1, static_cast<char>('a' + i));
      grammar_.add_symbol({.name = name, .literal = name});
    }
    for (std::size_t i = 0; i < phrases_; ++i) {
      grammar_.add_symbol({std::string(1, static_cast<char>('S' + i)), SymbolKind::nonterminal});
    }
    if (has_error_) error_ = grammar_.add_symbol({"error", SymbolKind::error});
    grammar_.set_start(phrase(0));
    const std::size_t turn = pick(random_, 4);
    for (SymbolId id = 1; id <= tokens_ && has_precedence_; ++id) {
      const std::size_t level = 1 + pick(random_, 4);
      grammar_.set_precedence(
          id, {static_cast<int>(level), static_cast<Associativity>((level + turn) % 4)});
    }
    for (std::size_t i = 0; i < phrases_; ++i) {
      for (std::size_t count = 2 + pick(random_, 2); count > 0; --count) add_rule(i);
    }
    return std::move(grammar_);
  }

 private:
  SymbolId token() { return static_cast<SymbolId>(1 + pick(random_, tokens_)); }
  SymbolId phrase(std::size_t index) const { return static_cast<SymbolId>(1 + tokens_ + index); }
  SymbolId any_phrase() { return phrase(pick(random_, phrases_)); }
  SymbolId symbol() { return pick(random_, 5) < 3 ? token() : any_phrase(); }

  /// An earlier rule, with its recursion moved to `self`, or its end changed.
  std::vector<SymbolId> variation(SymbolId self) {
    if (grammar_.rule_count() == 0) return {token()};
    const Rule& model = grammar_.rule(static_cast<RuleId>(pick(random_, grammar_.rule_count())));
    std::vector<SymbolId> rhs = model.rhs;
    std::ranges::replace(rhs, model.lhs, self);
    if (model.lhs != self && rhs != model.rhs) return rhs;
    if (!rhs.empty() && pick(random_, 2) == 0) rhs.pop_back();
    rhs.push_back(symbol());
    return rhs;
  }

  std::vector<SymbolId> right_side(std::size_t index) {
    const SymbolId self = phrase(index);
    const SymbolId later = phrase(std::min(index + 1 + pick(random_, 3), phrases_ - 1));
    switch (pick(random_, has_precedence_ ? 14 : 11)) {
      case 0: return {token()};
      case 1: return {token(), self, token()};
      case 2: return {later == self ? token() : later};
      case 3: return {later, token()};
      case 4: return {self, token(), symbol()};
      case 5:
      case 6:
      case 7: return variation(self);
      case 11:
      case 12: return {self, token(), self};
      case 13: return {token(), any_phrase()};
      default: break;
    }
    std::vector<SymbolId> rhs(pick(random_, 4));
    std::ranges::generate(rhs, [&] { return symbol(); });
    return rhs;
  }

  void add_rule(std::size_t index) {
    std::vector<SymbolId> symbols = right_side(index);
    if (has_error_ && pick(random_, 4) == 0) {
      const auto place = static_cast<std::ptrdiff_t>(pick(random_, symbols.size() + 1));
      symbols.insert(symbols.begin() + place, error_);
    }
    const Expression rhs = Expression::sequence_of(symbols);
    const auto is_same = [&](RuleId id) { return grammar_.rule(id).written == rhs; };
    if (std::ranges::any_of(grammar_.rules_of(phrase(index)), is_same)) return;
    const bool has_prec = has_precedence_ && (rhs.items.size() < 2 || pick(random_, 5) == 0);
    grammar_.add_rule(phrase(index), rhs, 0, has_prec ? token() : no_symbol);
  }

  Random& random_;
  bool has_precedence_;
  bool has_error_;
  SymbolId error_ = no_symbol;
  std::size_t tokens_;
  std::size_t phrases_;
  Grammar grammar_;
};

bool has_no_useless_nonterminal(const Grammar& grammar) {
  const SymbolSet productive = productive_symbols(grammar);
  const SymbolSet reachable = reachable_symbols(grammar);
  return std::ranges::all_of(grammar.nonterminals(), [&](SymbolId id) {
    return productive.contains(id) && reachable.contains(id);
  });
}

}  // namespace

LoadedGrammar random_twin_grammar(Random& random, Sort sort) {
  while (true) {
    const auto grammar = std::make_shared<Grammar>(GrammarMaker(random, sort).make());
    if (has_no_useless_nonterminal(*grammar)) return {grammar, build_automaton(*grammar)};
  }
}

LoadedGrammar random_conflict_free_grammar(Random& random, Sort sort) {
  while (true) {
    LoadedGrammar loaded = random_twin_grammar(random, sort);
    const ConflictCounts counts = loaded.automaton->conflict_counts();
    if (counts.shift_reduce + counts.reduce_reduce == 0) return loaded;
  }
}

}  // namespace twinparse::twin::testing
