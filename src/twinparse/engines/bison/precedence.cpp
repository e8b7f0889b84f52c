#include "twinparse/engines/bison/precedence.h"

#include <algorithm>

namespace twinparse::bison {
namespace {

std::string single_quoted(std::string_view symbol) {
  std::string text(symbol);
  std::replace(text.begin(), text.end(), '"', '\'');
  return text;
}

std::string declaration_of(std::string_view symbol, const PrecedenceTable& table) {
  const auto found = std::ranges::find(table.declarations, symbol, &Declaration::symbol);
  return "%" + std::string(found->associativity) + " " + single_quoted(symbol);
}

std::string in_words(std::string_view reason, const PrecedenceTable& table) {
  if (reason.starts_with('%')) {
    const std::size_t blank = reason.find(' ');
    return single_quoted(reason.substr(blank + 1)) + " is " + std::string(reason.substr(0, blank));
  }
  constexpr std::string_view below = " < ";
  const std::size_t middle = reason.find(below);
  return declaration_of(reason.substr(middle + below.size()), table) + " binds tighter than " +
         declaration_of(reason.substr(0, middle), table);
}

}  // namespace

std::string PrecedenceTable::explain(int state, Token next) const {
  const std::string token = '"' + std::string(name_of(next)) + '"';
  for (const SettledConflict& resolution : resolutions) {
    if (resolution.state == state && resolution.token == token) {
      return ", because " + in_words(resolution.reason, *this);
    }
  }
  return {};
}

}  // namespace twinparse::bison
