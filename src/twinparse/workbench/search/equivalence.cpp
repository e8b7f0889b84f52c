#include "twinparse/workbench/search/equivalence.h"

#include <algorithm>
#include <array>
#include <set>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/search/interchangeable.h"
#include "twinparse/workbench/sentences/enumerator.h"
#include "twinparse/workbench/sentences/generator.h"

namespace twinparse::workbench {
namespace {

/// A terminal of the first grammar and the same of the second. One may be `no_symbol`.
using Match = std::array<SymbolId, 2>;

std::vector<Match> match_terminals(const ResolvedGrammar& first, const ResolvedGrammar& second) {
  std::vector<Match> matches;
  for (const SymbolId terminal : first.alphabet()) matches.push_back({terminal, no_symbol});
  std::set<SymbolId> unmatched(second.alphabet().begin(), second.alphabet().end());
  for (const auto own_name : {&Symbol::name, &Symbol::declared_name}) {
    for (const auto other_name : {&Symbol::name, &Symbol::declared_name}) {
      std::map<std::string_view, SymbolId> by_name;
      for (const SymbolId id : unmatched)
        by_name.emplace(second.grammar().symbol(id).*other_name, id);
      by_name.erase("");
      for (Match& match : matches) {
        const auto found = by_name.find(first.grammar().symbol(match[0]).*own_name);
        if (match[1] == no_symbol && found != by_name.end() &&
            unmatched.erase(found->second) != 0) {
          match[1] = found->second;
        }
      }
    }
  }
  for (const SymbolId terminal : unmatched) matches.push_back({no_symbol, terminal});
  return matches;
}

/// Keeps one of any terminals that are interchangeable in both grammars.
void thin_out(std::vector<Match>& matches, const ResolvedGrammar& first,
              const ResolvedGrammar& second) {
  const std::array groups{interchangeable_terminals(first), interchangeable_terminals(second)};
  std::set<Match> seen;
  std::erase_if(matches, [&](Match match) {
    for (const std::size_t side : {0, 1}) {
      if (match[side] != no_symbol) match[side] = groups[side][match[side]];
    }
    return !seen.insert(match).second;
  });
}

/// One grammar's sentences, in an order that both sides share.
class Side {
 public:
  Side(const ResolvedGrammar& language, std::size_t side, const std::vector<Match>& matches,
       std::size_t max_length)
      : grammar_(language.grammar()),
        rank_of_(grammar_.symbol_count()),
        sentences_(language, max_length) {
    std::vector<SymbolId> terminals;
    for (std::size_t rank = 0; rank < matches.size(); ++rank) {
      if (matches[rank][side] == no_symbol) continue;
      terminals.push_back(matches[rank][side]);
      rank_of_[terminals.back()] = rank;
    }
    sentences_.restrict_to(terminals);
  }

  Enumerator& sentences() { return sentences_; }
  void advance() { current_ = sentences_.next(); }

  /// Whether this side's sentence comes before all that the other has left.
  bool is_behind(const Side& other) const {
    if (current_ == nullptr) return false;
    if (other.current_ == nullptr) return current_->size() < other.sentences_.length();
    if (current_->size() != other.current_->size())
      return current_->size() < other.current_->size();
    return std::ranges::lexicographical_compare(
        *current_, *other.current_, {}, [&](SymbolId id) { return rank_of_[id]; },
        [&](SymbolId id) { return other.rank_of_[id]; });
  }

  bool has_sentence() const { return current_ != nullptr; }

  LanguageComparison difference(bool is_first) const {
    return {names_of(grammar_, *current_), is_first, current_->size()};
  }

 private:
  const Grammar& grammar_;
  std::vector<std::size_t> rank_of_;
  Enumerator sentences_;
  const Sentence* current_ = nullptr;
};

// Both lists are sorted, so they are compared as they are made and nothing is stored.
LanguageComparison compare_all(const ResolvedGrammar& first, const ResolvedGrammar& second,
                               const SearchBounds& bounds) {
  std::vector<Match> matches = match_terminals(first, second);
  thin_out(matches, first, second);
  Side left(first, 0, matches, bounds.max_length);
  Side right(second, 1, matches, bounds.max_length);
  Budget budget(bounds);
  for (Side* side : {&left, &right}) {
    side->sentences().watch([&, side](std::uint64_t) {
      return budget.allows(left.sentences().chart().steps() + right.sentences().chart().steps(),
                           side->sentences().length());
    });
  }
  do {
    left.advance();
    right.advance();
    if (left.is_behind(right)) return left.difference(true);
    if (right.is_behind(left)) return right.difference(false);
    budget.count_sentence();
  } while (left.has_sentence() && right.has_sentence());
  return {std::nullopt, false,
          std::min(left.sentences().finished_length(), right.sentences().finished_length())};
}

/// The shortest of `own`'s covering sentences that `other` refuses.
std::optional<std::vector<std::string>> probe(const ResolvedGrammar& own,
                                              const ResolvedGrammar& other) {
  std::vector<SymbolId> counterpart(own.grammar().symbol_count(), no_symbol);
  for (const Match& match : match_terminals(own, other)) {
    if (match[0] != no_symbol) counterpart[match[0]] = match[1];
  }
  Recognizer recognizer(other);
  for (const Derivation& tree : Generator(own).cover()) {
    Sentence translated = tree.sentence();
    for (SymbolId& terminal : translated) terminal = counterpart[terminal];
    if (std::ranges::count(translated, no_symbol) != 0 || !recognizer.accepts(translated)) {
      return names_of(own.grammar(), tree.sentence());
    }
  }
  return std::nullopt;
}

/// Whether the language is all that the rules derive.
bool is_free_of_choices(const ResolvedGrammar& language) {
  const Automaton* const automaton = language.deterministic_automaton();
  for (StateId id = 0; automaton != nullptr && id < automaton->state_count(); ++id) {
    if (!automaton->state(id).settled.empty() || !automaton->state(id).conflicts.empty())
      return false;
  }
  return automaton != nullptr || std::ranges::none_of(language.alphabet(), [&](SymbolId id) {
           return language.grammar().symbol(id).precedence.level != 0;
         });
}

/// `own` with the classes that both grammars can share. Nothing if it must stay as it is.
std::optional<ResolvedGrammar> split_against(const ResolvedGrammar& own, const Grammar& other) {
  if (is_free_of_choices(own)) {
    return ResolvedGrammar(
        LoadedGrammar{std::make_shared<Grammar>(with_split_classes(own.grammar(), other))});
  }
  for (const SymbolId id : own.alphabet()) {
    if (other.is_of_characters() && utf8::count_characters(fixed_text(own.grammar(), id)) > 1) {
      throw GrammarError(
          "a grammar with precedence or conflicts cannot be compared by characters; "
          "'grammar rewrite --settle-conflicts' turns those into rules");
    }
  }
  return std::nullopt;
}

}  // namespace

LanguageComparison compare_languages(const ResolvedGrammar& first, const ResolvedGrammar& second,
                                     const SearchBounds& bounds) {
  const auto has_sets = [](const Grammar& grammar) {
    return grammar.is_of_characters() || has_character_sets(grammar);
  };
  if (!has_sets(first.grammar()) && !has_sets(second.grammar()))
    return compare_token_languages(first, second, bounds);
  const std::optional<ResolvedGrammar> split_first = split_against(first, second.grammar());
  const std::optional<ResolvedGrammar> split_second = split_against(second, first.grammar());
  const ResolvedGrammar& left = split_first ? *split_first : first;
  const ResolvedGrammar& right = split_second ? *split_second : second;
  LanguageComparison result = compare_token_languages(left, right, bounds);
  const Grammar& owner = (result.in_first ? left : right).grammar();
  if (!result.sentence || !owner.is_of_characters()) return result;
  Sentence sentence;
  for (const std::string& name : *result.sentence)
    sentence.push_back(owner.find_terminal(name).value());
  result.text = join_names(owner, sentence);
  return result;
}

LanguageComparison compare_token_languages(const ResolvedGrammar& first,
                                           const ResolvedGrammar& second,
                                           const SearchBounds& bounds) {
  LanguageComparison result = compare_all(first, second, bounds);
  if (result.sentence || result.searched_length == bounds.max_length) return result;
  for (const bool in_first : {true, false}) {
    const auto found = in_first ? probe(first, second) : probe(second, first);
    if (found && found->size() <= (result.sentence ? result.sentence->size() : bounds.max_length)) {
      result = {found, in_first, result.searched_length};
    }
  }
  return result;
}

}  // namespace twinparse::workbench
