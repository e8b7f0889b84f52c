#include "twinparse/workbench/parsing/resolved_grammar.h"

#include <algorithm>
#include <queue>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {
namespace {

Variants find_variants(const LoadedGrammar& loaded, Resolution resolution) {
  const Grammar& grammar = *loaded.grammar;
  if (!loaded.automaton || resolution == Resolution::none) return variants_as_written(grammar);
  const bool keeps_conflicts = resolution == Resolution::precedence || grammar.bison_settings().glr;
  return variants_of_automaton(grammar, *loaded.automaton, keeps_conflicts);
}

/// By part, the fewest tokens that it derives from `terminals`: Knuth's form of Dijkstra's method.
std::vector<Length> shortest_lengths(const Variants& variants,
                                     const std::vector<SymbolId>& terminals) {
  using Offer = std::pair<Length, Part>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  for (const SymbolId terminal : terminals) offers.emplace(1, terminal);
  std::vector<std::vector<ProductionId>> users(variants.symbol_of.size());
  std::vector<std::size_t> unknown_parts;
  for (ProductionId id = 0; id < variants.productions.size(); ++id) {
    const Production& production = variants.productions[id];
    for (const Part part : production.rhs) users[part].push_back(id);
    unknown_parts.push_back(production.rhs.size());
    if (production.rhs.empty()) offers.emplace(0, production.lhs);
  }
  std::vector<Length> sums(variants.productions.size());
  std::vector<Length> lengths(variants.symbol_of.size(), no_length);
  while (!offers.empty()) {
    const auto [length, part] = offers.top();
    offers.pop();
    if (lengths[part] != no_length) continue;
    lengths[part] = length;
    for (const ProductionId id : users[part]) {
      sums[id] = add_lengths(sums[id], length);
      if (--unknown_parts[id] == 0) offers.emplace(sums[id], variants.productions[id].lhs);
    }
  }
  return lengths;
}

}  // namespace

ResolvedGrammar::ResolvedGrammar(const LoadedGrammar& loaded, Resolution resolution,
                                 const std::vector<SymbolId>& skipped)
    : grammar_(loaded.grammar),
      first_variant_(grammar_->symbol_count()),
      variants_(find_variants(loaded, resolution)) {
  if (resolution == Resolution::parser && !grammar_->bison_settings().glr) {
    automaton_ = loaded.automaton;
  }
  replace_end_of_input();
  drop_useless_productions(skipped);
  classify_terminals();
  find_starters();
}

void ResolvedGrammar::replace_end_of_input() {
  const Part end = part_count();
  for (Production& production : variants_.productions) {
    std::ranges::replace(production.rhs, end_of_input, end);
  }
  variants_.symbol_of.push_back(end_of_input);
  variants_.productions.push_back(
      {end, no_rule, {}, static_cast<std::uint32_t>(variants_.bans.size())});
  variants_.bans.push_back(grammar_->terminals());
}

void ResolvedGrammar::index_productions() {
  productions_of_.assign(part_count(), {});
  for (ProductionId id = 0; id < productions().size(); ++id) {
    if (production(id).lhs != no_symbol) productions_of_[production(id).lhs].push_back(id);
  }
}

void ResolvedGrammar::drop_useless_productions(const std::vector<SymbolId>& skipped) {
  alphabet_ = grammar_->terminals();
  std::erase_if(alphabet_, [&](SymbolId id) { return std::ranges::count(skipped, id) != 0; });
  std::vector<Production>& all = variants_.productions;
  std::erase_if(all, [&](const Production& production) {
    return std::ranges::count(skipped, symbol_of(production.lhs)) != 0;
  });
  const std::vector<Length> lengths = shortest_lengths(variants_, alphabet_);
  std::erase_if(all, [&](const Production& production) {
    return std::ranges::any_of(production.rhs,
                               [&](Part part) { return lengths[part] == no_length; });
  });
  index_productions();
  const SymbolSet reached = reachable_parts();
  std::erase_if(all,
                [&](const Production& production) { return !reached.contains(production.lhs); });
  std::erase_if(alphabet_, [&](SymbolId id) { return !reached.contains(id); });
  all.insert(all.begin(), {no_symbol, no_rule, {start()}});
  index_productions();

  for (const Production& production : all) {
    std::vector<Length>& from = lengths_from_.emplace_back(production.rhs.size() + 1);
    for (std::size_t dot = production.rhs.size(); dot-- > 0;) {
      from[dot] = add_lengths(lengths[production.rhs[dot]], from[dot + 1]);
    }
  }
}

SymbolSet ResolvedGrammar::reachable_parts() const {
  SymbolSet reached(part_count());
  std::vector<Part> pending{start()};
  while (!pending.empty()) {
    const Part part = pending.back();
    pending.pop_back();
    if (!reached.insert(part)) continue;
    for (const ProductionId id : productions_of(part)) {
      std::ranges::copy(production(id).rhs, std::back_inserter(pending));
    }
  }
  return reached;
}

void ResolvedGrammar::classify_terminals() {
  using Bans = std::vector<std::uint32_t>;
  std::vector<Bans> bans_of(first_variant_);
  SymbolSet seen(variants_.bans.size());
  for (const Production& production : productions()) {
    if (!seen.insert(production.ban)) continue;
    for (const SymbolId token : variants_.bans[production.ban])
      bans_of[token].push_back(production.ban);
  }
  std::map<Bans, std::uint32_t> classes{{bans_of[end_of_input], 0}};
  class_of_.assign(first_variant_, 0);
  for (const SymbolId token : alphabet_) {
    const auto next_class = static_cast<std::uint32_t>(classes.size());
    class_of_[token] = classes.try_emplace(bans_of[token], next_class).first->second;
  }
  class_count_ = static_cast<std::uint32_t>(classes.size());
  is_banned_.assign(variants_.bans.size() * class_count_, 0);
  for (const auto& [bans, token_class] : classes) {
    for (const std::uint32_t ban : bans) is_banned_[ban * class_count_ + token_class] = 1;
  }
}

void ResolvedGrammar::find_starters() {
  const Lookaheads sets = compute_lookaheads(*grammar_);
  for (const Production& production : productions()) {
    SymbolSet& starters = starters_.emplace_back(first_variant_);
    const bool is_nullable = std::ranges::all_of(production.rhs, [&](Part part) {
      starters.insert_all(sets.first[symbol_of(part)]);
      return sets.nullable.contains(symbol_of(part));
    });
    if (production.rule == no_rule) {
      starters.insert(end_of_input);
    } else if (is_nullable) {
      starters.insert_all(sets.follow[symbol_of(production.lhs)]);
    }
  }
  followers_ = sets.follow;
  followers_[end_of_input].insert(end_of_input);
}

}  // namespace twinparse::workbench
