#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "twinparse/languages/compare.h"

// Comparisons on inputs that are made for the purpose. Both kinds use all cores, and give the same
// answer however many there are.
namespace twinparse {

/// The longest inputs that `survey_exhaustively` takes on.
inline constexpr std::size_t max_exhaustive_tokens = 64;

struct Survey {
  const Language& language;

  /// Each thread gets contenders of its own.
  std::function<std::vector<Contender>()> make_contenders = [&all = language] {
    return contenders_of(all);
  };

  /// Any thread may call it, with the parts done, the parts in all and the inputs so far.
  std::function<void(std::uint64_t, std::uint64_t, std::uint64_t)> on_progress{};
};

struct SurveyResult {
  /// An input on which the engines differ, shrunk.
  struct Finding {
    std::string input;
    Difference difference;
  };

  std::uint64_t inputs = 0;
  std::optional<Finding> finding;
};

/// Compares on every viable prefix of fewer than `max_tokens` tokens, alone and followed by each
/// kind of token. Throws LimitExceeded beyond `max_exhaustive_tokens`.
SurveyResult survey_exhaustively(const Survey& survey, std::size_t max_tokens);

/// Compares on `sentences` long random sentences, and on damaged copies of each.
SurveyResult survey_randomly(const Survey& survey, std::uint64_t sentences, std::uint64_t seed);

}  // namespace twinparse
