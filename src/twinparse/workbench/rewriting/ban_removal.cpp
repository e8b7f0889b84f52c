#include "twinparse/workbench/rewriting/ban_removal.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/rewriting/draft.h"

namespace twinparse::workbench {
namespace {

/// Terminals that all bans treat alike are one class.
using BanClass = std::uint32_t;
using Parts = std::vector<Part>;

/// How a phrase may begin.
struct Opening {
  SymbolSet classes;
  bool can_be_empty = false;

  bool operator==(const Opening&) const = default;

  Opening within(const Opening& other, std::size_t class_count) const {
    Opening both{SymbolSet(class_count), can_be_empty && other.can_be_empty};
    for (const BanClass member : classes.members()) {
      if (other.classes.contains(member)) both.classes.insert(member);
    }
    return both;
  }
};

/// The phrases of a variant that `follower` may follow, and that begin as `opening` says.
struct PhraseContext {
  Part variant;
  BanClass follower;
  Opening opening;
};

Parts prepended(Part first, Parts rest) {
  rest.insert(rest.begin(), first);
  return rest;
}

class BanRemover {
 public:
  BanRemover(const Grammar& grammar, const Variants& variants)
      : grammar_(grammar), variants_(variants), productions_of_(variants.symbol_of.size()) {
    for (const Production& production : variants.productions) {
      productions_of_[production.lhs].push_back(&production);
    }
    classify_terminals();
    find_openings();
    result_.symbol_of = variants.symbol_of;
    result_.symbol_of.resize(grammar.symbol_count());
  }

  Variants run() && {
    result_.start =
        part_for(variants_.start, follower_for(variants_.start, class_of_[end_of_input]));
    for (Part part = grammar_.symbol_count(); part < result_.symbol_of.size(); ++part) expand(part);
    return std::move(result_);
  }

 private:
  bool is_terminal(Part part) const { return part < grammar_.symbol_count(); }
  PhraseContext context_of(Part part) const { return contexts_[part - grammar_.symbol_count()]; }

  void classify_terminals() {
    std::vector<std::vector<std::size_t>> bans_of(grammar_.symbol_count());
    for (std::size_t ban = 0; ban < variants_.bans.size(); ++ban) {
      for (const SymbolId token : variants_.bans[ban]) bans_of[token].push_back(ban);
    }
    std::map<std::vector<std::size_t>, BanClass> classes;
    for (const std::vector<std::size_t>& bans : bans_of) {
      class_of_.push_back(classes.try_emplace(bans, classes.size()).first->second);
    }
    class_count_ = classes.size();
    banned_.assign(variants_.bans.size(), SymbolSet(class_count_));
    for (const auto& [bans, token_class] : classes) {
      for (const std::size_t ban : bans) banned_[ban].insert(token_class);
    }
  }

  void find_openings() {
    const Lookaheads sets = compute_lookaheads(grammar_);
    for (SymbolId symbol = 0; symbol < grammar_.symbol_count(); ++symbol) {
      Opening opening{SymbolSet(class_count_), sets.nullable.contains(symbol)};
      for (const SymbolId token : sets.first[symbol].members()) {
        opening.classes.insert(class_of_[token]);
      }
      openings_.push_back(std::move(opening));
    }
  }

  Opening opening_of(const Parts& parts) const {
    Opening all{SymbolSet(class_count_)};
    all.can_be_empty = std::ranges::all_of(parts, [&](Part part) {
      const Opening own = is_terminal(part) ? openings_[part] : context_of(part).opening;
      all.classes.insert_all(own.classes);
      return own.can_be_empty;
    });
    return all;
  }

  /// The productions that the follower rules out at the right edge of a variant.
  std::vector<const Production*> ruled_out(Part variant, BanClass follower) const {
    std::vector<const Production*> banned;
    SymbolSet seen(variants_.symbol_of.size());
    for (Parts pending{variant}; !pending.empty();) {
      const Part part = pending.back();
      pending.pop_back();
      if (!seen.insert(part)) continue;
      for (const Production* production : productions_of_[part]) {
        if (banned_[production->ban].contains(follower)) {
          banned.push_back(production);
          continue;
        }
        for (auto last = production->rhs.rbegin(); last != production->rhs.rend(); ++last) {
          if (!is_terminal(*last)) pending.push_back(*last);
          if (!openings_[variants_.symbol_of[*last]].can_be_empty) break;
        }
      }
    }
    return banned;
  }

  /// One class for all that rule out the same in a variant.
  BanClass follower_for(Part variant, BanClass follower) {
    const auto [entry, is_new] = followers_.try_emplace({variant, follower});
    if (is_new) {
      const auto effect = std::pair(variant, ruled_out(variant, follower));
      entry->second = follower_by_effect_.try_emplace(effect, follower).first->second;
    }
    return entry->second;
  }

  Part part_for(PhraseContext context) {
    const auto key = std::tuple(context.variant, context.follower, context.opening.can_be_empty,
                                context.opening.classes.members());
    const auto [entry, is_new] = parts_.try_emplace(key, result_.symbol_of.size());
    if (is_new) {
      result_.symbol_of.push_back(variants_.symbol_of[context.variant]);
      contexts_.push_back(std::move(context));
    }
    return entry->second;
  }

  Part part_for(Part variant, BanClass follower) {
    return part_for({variant, follower, openings_[variants_.symbol_of[variant]]});
  }

  Part narrowed(Part part, const Opening& opening) {
    PhraseContext context = context_of(part);
    context.opening = context.opening.within(opening, class_count_);
    return part_for(std::move(context));
  }

  /// Rows that between them derive those phrases of `parts` that begin as `opening` says.
  std::vector<Parts> narrowed(const Parts& parts, const Opening& opening) {
    const Opening own = opening_of(parts);
    const Opening both = own.within(opening, class_count_);
    if (both == own) return {parts};
    if (both == Opening{SymbolSet(class_count_)}) return {};
    const Parts rest(parts.begin() + 1, parts.end());
    const std::vector<Parts> after_empty =
        context_of(parts[0]).opening.can_be_empty ? narrowed(rest, opening) : std::vector<Parts>{};
    const bool is_rest_free = after_empty.size() == 1 && after_empty.front() == rest;
    std::vector<Parts> rows{prepended(narrowed(parts[0], {opening.classes, is_rest_free}), rest)};
    if (is_rest_free) return rows;
    for (const Parts& row : after_empty) {
      rows.push_back(prepended(narrowed(parts[0], {SymbolSet(class_count_), true}), row));
    }
    return rows;
  }

  /// Adds `variant` before `tail`, once for each way in which the next token can affect it.
  void add_before(Part variant, const Parts& tail, BanClass follower, std::vector<Parts>& rows) {
    Opening next = opening_of(tail);
    if (next.can_be_empty) next.classes.insert(follower);
    std::map<BanClass, SymbolSet> by_effect;
    for (const BanClass member : next.classes.members()) {
      by_effect.try_emplace(follower_for(variant, member), class_count_)
          .first->second.insert(member);
    }
    for (const auto& [effect, classes] : by_effect) {
      for (const Parts& row : narrowed(tail, {classes, classes.contains(follower)})) {
        rows.push_back(prepended(part_for(variant, effect), row));
      }
    }
    check_rewrite_size(rows.size() * tail.size());
  }

  std::vector<Parts> rows_before(const Production& production, BanClass follower) {
    std::vector<Parts> tails(1);
    for (auto part = production.rhs.rbegin(); part != production.rhs.rend(); ++part) {
      std::vector<Parts> longer;
      for (const Parts& tail : tails) {
        is_terminal(*part) ? longer.push_back(prepended(*part, tail))
                           : add_before(*part, tail, follower, longer);
      }
      tails = std::move(longer);
    }
    return tails;
  }

  void expand(Part part) {
    const PhraseContext context = context_of(part);
    for (const Production* production : productions_of_[context.variant]) {
      if (banned_[production->ban].contains(context.follower)) continue;
      for (const Parts& whole : rows_before(*production, context.follower)) {
        for (Parts& row : narrowed(whole, context.opening)) {
          check_rewrite_size(written_ += row.size());
          result_.productions.push_back({part, production->rule, std::move(row)});
        }
      }
    }
  }

  const Grammar& grammar_;
  const Variants& variants_;
  std::vector<std::vector<const Production*>> productions_of_;
  std::vector<BanClass> class_of_;
  std::size_t class_count_ = 0;
  std::vector<SymbolSet> banned_;  // by ban
  std::vector<Opening> openings_;  // by symbol
  std::map<std::pair<Part, BanClass>, BanClass> followers_;
  std::map<std::pair<Part, std::vector<const Production*>>, BanClass> follower_by_effect_;
  std::map<std::tuple<Part, BanClass, bool, std::vector<BanClass>>, Part> parts_;
  std::vector<PhraseContext> contexts_;
  Variants result_;
  std::size_t written_ = 0;
};

}  // namespace

Variants remove_bans(const Grammar& grammar, const Variants& variants) {
  return BanRemover(grammar, variants).run();
}

}  // namespace twinparse::workbench
