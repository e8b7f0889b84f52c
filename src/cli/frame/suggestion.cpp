#include "cli/frame/suggestion.h"

#include <algorithm>
#include <vector>

#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

/// The fewest letters to add, drop, change or swap with a neighbour.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& best = cost[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      best = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                       cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        best = std::min(best, cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

std::optional<std::string> closest(std::string_view typed, std::span<const std::string> names) {
  constexpr std::size_t longest_slip = 64;
  const std::string word = utf8::ascii_lower_case(typed.substr(0, longest_slip));
  const std::size_t letters = word.size() - std::min(word.find_first_not_of('-'), word.size());
  std::optional<std::string> best;
  std::size_t least = letters < 5 ? 2 : 3;
  for (const std::string& name : names) {
    const std::size_t distance =
        letters >= 3 && name.starts_with(word) ? 1 : edit_distance(word, name);
    if (distance >= least) continue;
    least = distance;
    best = name;
  }
  return best;
}

std::string did_you_mean(const std::optional<std::string>& name) {
  return name ? "; did you mean '" + *name + "'?" : "";
}

}  // namespace twinparse::cli
