#include "twinparse/workbench/model/character_classes.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/model/spelling.h"

namespace twinparse::workbench {
namespace {

using Ranges = std::vector<CharacterSet::Range>;

/// Among tokens, a set up to this size is its characters one by one, as if the user listed them.
constexpr std::size_t largest_listed_set = 128;

/// Cuts the characters into *pieces* at the ends of all ranges. Pieces that lie in the same sets
/// form a class.
class Partition {
 public:
  explicit Partition(const std::set<Ranges>& sets) {
    for (const Ranges& set : sets) {
      for (const CharacterSet::Range range : set)
        cuts_.insert(cuts_.end(), {range.first, range.last + 1});
    }
    if (cuts_.size() > 2 * max_character_ranges) {
      throw LimitExceeded(
          fmt::format("the sets of characters pass the limit of {} ranges", max_character_ranges));
    }
    std::ranges::sort(cuts_);
    cuts_.erase(std::unique(cuts_.begin(), cuts_.end()), cuts_.end());
    class_of_.resize(cuts_.size());
    for (const Ranges& set : sets) refine(set);
    for (std::size_t piece = 0; piece + 1 < cuts_.size(); ++piece) {
      members_[class_of_[piece]].push_back({cuts_[piece], cuts_[piece + 1] - 1});
    }
  }

  /// The classes that make up one of the sets, in the order of their first characters.
  std::vector<CharacterSet> classes_in(const CharacterSet& set) const {
    std::vector<CharacterSet> classes;
    for (const std::size_t piece : pieces_in(set.ranges())) {
      const Ranges& members = members_.at(class_of_[piece]);
      if (members.front().first == cuts_[piece]) classes.emplace_back(members);
    }
    return classes;
  }

 private:
  std::vector<std::size_t> pieces_in(const Ranges& set) const {
    std::vector<std::size_t> pieces;
    for (const CharacterSet::Range range : set) {
      auto cut = std::ranges::lower_bound(cuts_, range.first);
      for (; *cut <= range.last; ++cut) pieces.push_back(cut - cuts_.begin());
    }
    return pieces;
  }

  void refine(const Ranges& set) {
    std::map<std::size_t, std::size_t> inside;  // The part of each class that is in the set.
    for (const std::size_t piece : pieces_in(set)) {
      class_of_[piece] =
          inside.try_emplace(class_of_[piece], class_count_ + inside.size()).first->second;
    }
    class_count_ += inside.size();
  }

  std::vector<char32_t> cuts_;
  std::vector<std::size_t> class_of_;  // by piece; 0 for those in no set
  std::size_t class_count_ = 1;
  std::map<std::size_t, Ranges> members_;
};

/// What a terminal matches, one set for each character. None for a terminal that stays whole.
std::vector<CharacterSet> sets_of(const Grammar& grammar, SymbolId terminal, bool splits_words) {
  const CharacterSet& own = grammar.symbol(terminal).characters;
  if (!own.empty()) return {own};
  std::vector<CharacterSet> sets;
  for (const char32_t c : utf8::code_points(fixed_text(grammar, terminal))) {
    sets.push_back(CharacterSet::of(c));
  }
  if (sets.size() > 1 && !splits_words) sets.clear();
  return sets;
}

void collect_sets(const Grammar& grammar, bool splits_words, std::set<Ranges>& sets) {
  for (const SymbolId terminal : grammar.terminals()) {
    for (const CharacterSet& set : sets_of(grammar, terminal, splits_words)) {
      sets.insert(set.ranges());
      if (splits_words || set.size() > largest_listed_set) continue;
      for (const CharacterSet::Range range : set.ranges()) {
        for (char32_t c = range.first; c <= range.last; ++c) sets.insert({{c, c}});
      }
    }
  }
}

/// Copies a grammar's nonterminals and rules, with other terminals.
class Respeller {
 public:
  explicit Respeller(const Grammar& grammar)
      : from_(grammar), ids_(grammar.symbol_count(), no_symbol) {
    to_.set_notation(grammar.notation());
    ids_[end_of_input] = end_of_input;
    for (const SymbolId id : grammar.nonterminals()) copy(id);
    to_.set_start(copy(grammar.start()));
  }

  SymbolId copy(SymbolId id) {
    if (ids_[id] == no_symbol) ids_[id] = add(from_.symbol(id));
    return ids_[id];
  }

  SymbolId add(Symbol symbol) {
    const auto known =
        symbol.kind == SymbolKind::terminal ? to_.find_terminal(symbol.name) : std::nullopt;
    return known && to_.name(*known) == symbol.name ? *known : to_.add_symbol(std::move(symbol));
  }

  template <class Respell>
  Grammar finish(Respell respell) {
    for (const Rule& rule : from_.rules()) {
      if (from_.is_helper(rule.lhs)) continue;
      to_.set_rule_text(to_.add_rule(ids_[rule.lhs], respell(rule.written), rule.line), rule.text);
    }
    return std::move(to_);
  }

 private:
  const Grammar& from_;
  Grammar to_;
  std::vector<SymbolId> ids_;
};

/// Among characters, a token `A` must not be taken for the letter.
Symbol set_apart(Symbol token) {
  if (!token.name.starts_with('<')) token.name = '<' + token.name + '>';
  token.literal.clear();
  return token;
}

class Splitter {
 public:
  Splitter(const Grammar& grammar, const std::set<Ranges>& sets, bool splits_words)
      : grammar_(grammar), partition_(sets), splits_words_(splits_words), result_(grammar) {}

  Grammar run() && {
    return result_.finish([&](const Expression& written) { return split(written); });
  }

 private:
  Expression split(const Expression& expression) {
    if (expression.kind == Expression::Kind::symbol) return split_symbol(expression.symbol);
    Expression result{expression.kind};
    for (const Expression& item : expression.items) result.items.push_back(split(item));
    return result;
  }

  Expression split_symbol(SymbolId id) {
    const bool is_text = grammar_.symbol(id).kind == SymbolKind::terminal;
    Expression row;
    for (const CharacterSet& set :
         is_text ? sets_of(grammar_, id, splits_words_) : std::vector<CharacterSet>{}) {
      Expression& choice = row.items.emplace_back(Expression::choice({}));
      for (const CharacterSet& part : partition_.classes_in(set)) {
        choice.items.push_back(Expression::of(result_.add(terminal_for(part))));
      }
      size_ += choice.items.size();
    }
    if (size_ > max_expanded_symbols) {
      throw LimitExceeded(
          fmt::format("the sets of characters pass the limit of {} symbols in all rules",
                      max_expanded_symbols));
    }
    if (!row.items.empty()) return row;
    if (!is_text || !splits_words_ || id == end_of_input) return Expression::of(result_.copy(id));
    return Expression::of(result_.add(set_apart(grammar_.symbol(id))));
  }

  const Grammar& grammar_;
  Partition partition_;
  bool splits_words_;
  Respeller result_;
  std::size_t size_ = 0;
};

class Merger {
 public:
  explicit Merger(const Grammar& grammar) : grammar_(grammar), result_(grammar) {}

  Grammar run() && {
    return result_.finish([&](const Expression& written) { return merge(written); });
  }

 private:
  const Symbol* class_at(const Expression& item) const {
    if (item.kind != Expression::Kind::symbol) return nullptr;
    const Symbol& symbol = grammar_.symbol(item.symbol);
    return symbol.characters.empty() ? nullptr : &symbol;
  }

  bool joins(const Expression& list, const Expression& item) const {
    const Symbol* const symbol = class_at(item);
    if (symbol == nullptr || list.kind == Expression::Kind::choice) return symbol != nullptr;
    return grammar_.is_of_characters() && !symbol->literal.empty();
  }

  /// Among tokens, `"+" | "-"` is two operators rather than a set.
  bool is_better_listed(std::span<const Expression> run) const {
    constexpr std::size_t shortest_range = 6;
    return !grammar_.is_of_characters() && run.size() < shortest_range;
  }

  Symbol joined(Expression::Kind kind, std::span<const Expression> run) const {
    Ranges ranges;
    std::string text;
    for (const Expression& item : run) {
      std::ranges::copy(class_at(item)->characters.ranges(), std::back_inserter(ranges));
      text += class_at(item)->literal;
    }
    if (kind == Expression::Kind::choice || run.size() == 1)
      return terminal_for(CharacterSet(ranges));
    return {.name = literal_name(text), .literal = text};
  }

  Expression merge(const Expression& list) {
    if (list.kind == Expression::Kind::symbol) return Expression::of(result_.copy(list.symbol));
    Expression result{list.kind};
    for (auto item = list.items.begin(); item != list.items.end();) {
      auto end = std::find_if_not(item, list.items.end(),
                                  [&](const Expression& each) { return joins(list, each); });
      if (is_better_listed({item, end})) end = item;
      result.items.push_back(
          end == item ? merge(*item) : Expression::of(result_.add(joined(list.kind, {item, end}))));
      item = std::max(end, item + 1);
    }
    return result;
  }

  const Grammar& grammar_;
  Respeller result_;
};

}  // namespace

Symbol terminal_for(const CharacterSet& characters) {
  const char32_t first = characters.ranges().front().first;
  const std::string text = utf8::encode(first);
  const bool is_visible = utf8::visible(text) == text && !utf8::is_white_space(first);
  if (characters.size() == 1 && first != 0 && (first < 0x80 || is_visible)) {
    return {.name = literal_name(text), .literal = text, .characters = characters};
  }
  return {.name = characters.name(), .characters = characters};
}

Grammar with_split_classes(const Grammar& grammar, const Grammar& other) {
  const bool splits_words = grammar.is_of_characters() || other.is_of_characters();
  std::set<Ranges> sets;
  for (const Grammar* each : {&grammar, &other}) collect_sets(*each, splits_words, sets);
  Grammar result = Splitter(grammar, sets, splits_words).run();
  if (splits_words && !result.is_of_characters()) result.set_notation(other.notation());
  return result;
}

Grammar with_merged_classes(const Grammar& grammar) {
  return has_character_sets(grammar) ? Merger(grammar).run() : grammar;
}

bool has_character_sets(const Grammar& grammar) {
  return std::ranges::any_of(grammar.terminals(),
                             [&](SymbolId id) { return !grammar.symbol(id).characters.empty(); });
}

std::string fixed_text(const Grammar& grammar, SymbolId terminal) {
  const Symbol& symbol = grammar.symbol(terminal);
  if (word_class(grammar, terminal) != WordClass::fixed) return "";
  if (!symbol.literal.empty() || !symbol.characters.empty()) return symbol.literal;
  const bool spells_itself = !grammar.is_of_characters() && grammar.notation() != Notation::bison &&
                             (symbol.name.size() == 1 || ascii::is_lower(symbol.name.front()));
  return spells_itself ? symbol.name : "";
}

}  // namespace twinparse::workbench
