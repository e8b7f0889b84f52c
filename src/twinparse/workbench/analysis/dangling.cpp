#include "twinparse/workbench/analysis/dangling.h"

#include <algorithm>

#include "twinparse/workbench/analysis/prediction.h"

namespace twinparse::workbench {
namespace {

class DanglingSearch {
 public:
  DanglingSearch(const Grammar& grammar, const Lookaheads& sets) : grammar_(grammar), sets_(sets) {}

  std::vector<DanglingPart> run() && {
    for (SymbolId symbol = 0; symbol < grammar_.symbol_count(); ++symbol) {
      std::vector<RuleId> rules = grammar_.rules_of(symbol);
      std::erase_if(rules, [&](RuleId id) {
        return rhs(id).size() < 2 || !grammar_.is_terminal(rhs(id).front());
      });
      std::ranges::sort(rules, [&](RuleId a, RuleId b) { return rhs(a) < rhs(b); });
      for (std::size_t i = 0; i < rules.size(); ++i) {
        find_longer_forms(rules[i], std::span(rules).subspan(i + 1));
        find_optional_ends(rules[i]);
      }
    }
    return std::move(parts_);
  }

 private:
  const std::vector<SymbolId>& rhs(RuleId id) const { return grammar_.rule(id).rhs; }

  /// Whether the symbol at `position` can end in the rule's own nonterminal.
  bool nests_at(RuleId id, std::size_t position) const {
    SymbolSet seen(grammar_.symbol_count());
    std::vector<SymbolId> pending{rhs(id)[position]};
    while (!pending.empty() && pending.back() != grammar_.rule(id).lhs) {
      const SymbolId symbol = pending.back();
      pending.pop_back();
      for (const RuleId rule : grammar_.rules_of(symbol)) {
        for (auto last = rhs(rule).rbegin(); last != rhs(rule).rend(); ++last) {
          if (seen.insert(*last)) pending.push_back(*last);
          if (!sets_.nullable.contains(*last)) break;
        }
      }
    }
    return !pending.empty();
  }

  void add(RuleId construct, RuleId without, RuleId with, std::size_t from) {
    for (const SymbolId token : first_of(sets_, std::span(rhs(with)).subspan(from)).members()) {
      parts_.push_back({rhs(construct).front(), token, without, with});
    }
  }

  /// In sorted order, the rules that extend a rule come right after it.
  void find_longer_forms(RuleId id, std::span<const RuleId> later_rules) {
    const std::size_t length = rhs(id).size();
    for (const RuleId longer : later_rules) {
      if (std::ranges::mismatch(rhs(id), rhs(longer)).in1 != rhs(id).end()) return;
      if (!nests_at(id, length - 1)) return;
      add(id, id, longer, length);
    }
  }

  void find_optional_ends(RuleId id) {
    for (std::size_t end = rhs(id).size() - 1; sets_.nullable.contains(rhs(id)[end]); --end) {
      if (!nests_at(id, end - 1)) continue;
      // After a list of `elif`s, what ends the construct is the empty `else` or the rule itself.
      std::vector<RuleId> endings{id};
      std::vector<RuleId> continuations;
      for (const SymbolId optional : std::span(rhs(id)).subspan(end)) {
        for (const RuleId rule : grammar_.rules_of(optional)) {
          (rhs(rule).empty() ? endings : continuations).push_back(rule);
        }
      }
      for (const RuleId without : endings) {
        for (const RuleId with : continuations) add(id, without, with, 0);
      }
    }
  }

  const Grammar& grammar_;
  const Lookaheads& sets_;
  std::vector<DanglingPart> parts_;
};

}  // namespace

std::vector<DanglingPart> find_dangling_parts(const Grammar& grammar, const Lookaheads& sets) {
  return DanglingSearch(grammar, sets).run();
}

}  // namespace twinparse::workbench
