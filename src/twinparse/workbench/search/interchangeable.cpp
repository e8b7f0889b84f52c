#include "twinparse/workbench/search/interchangeable.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

using Numbers = std::vector<std::uint32_t>;

template <class Key>
std::uint32_t number_in(std::map<Key, std::uint32_t>& numbers, Key key) {
  return numbers.try_emplace(std::move(key), static_cast<std::uint32_t>(numbers.size()))
      .first->second;
}

}  // namespace

std::vector<std::uint32_t> interchangeable_terminals(const ResolvedGrammar& language) {
  // A hole is a production with one terminal taken out. Each side of it is numbered one part at a
  // time, so that a long production does not take quadratic time.
  std::map<std::pair<std::uint32_t, Part>, std::uint32_t> runs;
  std::map<Numbers, std::uint32_t> holes;
  std::vector<Numbers> holes_of(language.grammar().symbol_count());
  for (const Production& production : language.productions()) {
    const std::vector<Part>& rhs = production.rhs;
    Numbers right(rhs.size() + 1, no_symbol);
    for (std::size_t i = rhs.size(); i-- > 0;) right[i] = number_in(runs, {right[i + 1], rhs[i]});
    std::uint32_t left = no_symbol;
    for (std::size_t i = 0; i < rhs.size(); ++i) {
      if (language.is_terminal(rhs[i])) {
        holes_of[rhs[i]].push_back(
            number_in(holes, {production.lhs, production.ban, left, right[i + 1]}));
      }
      left = number_in(runs, {left, rhs[i]});
    }
  }
  std::map<std::pair<std::uint32_t, Numbers>, std::uint32_t> groups;
  Numbers group_of;
  for (SymbolId symbol = 0; symbol < holes_of.size(); ++symbol) {
    std::ranges::sort(holes_of[symbol]);
    group_of.push_back(number_in(groups, {language.class_of(symbol), std::move(holes_of[symbol])}));
  }
  return group_of;
}

}  // namespace twinparse::workbench
