#pragma once

#include <functional>
#include <optional>

#include "twinparse/workbench/reading/load.h"

namespace twinparse::workbench {

/// Different near misses that one list may hold: each is remembered, so that none comes twice.
inline constexpr std::size_t max_near_misses = 1'000'000;

/// The length of random sentences unless one is asked for, or the shortest sentence needs more.
inline constexpr std::size_t usual_random_length = 40;

struct SentenceRequest {
  enum class Sort : std::uint8_t { all, cover, random };

  Sort sort = Sort::cover;
  std::optional<std::size_t> max_length;  ///< Needed for `all`, and unused for `cover`.
  std::uint64_t count = 0;                ///< Of random sentences.
  std::uint64_t seed = 1;
  /// Near misses of those sentences instead, and derivations that only precedence forbids.
  bool invalid = false;
  std::vector<SymbolId> left_out{};  ///< Terminals that no sentence may hold.
  /// If it is set, a sentence that it refuses is passed over.
  std::function<bool(const Sentence&)> can_spell{};
};

struct ListingSummary {
  std::uint64_t sentences = 0;
  /// Of a cover: the user's rules that no sentence can use, other than those with `error`.
  std::vector<RuleId> unusable_rules;
  std::uint64_t passed_over = 0;
  Sentence first_passed_over{};
};

/// Gives `take` each sentence, after the recognizer has confirmed it.
ListingSummary list_sentences(const LoadedGrammar& loaded, const SentenceRequest& request,
                              const std::function<void(const Sentence&)>& take);

/// What a user should know of a list that is shorter than expected. Empty if there is nothing.
std::string remark_on(const Grammar& grammar, const SentenceRequest& request,
                      const ListingSummary& summary);

}  // namespace twinparse::workbench
