#pragma once

#include <vector>

#include "twinparse/twin/plan/plan.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"

namespace twinparse::twin {

struct SampleCounts {
  std::size_t random_sentences = 0;
  std::size_t misses_per_sentence = 0;
};

struct Samples {
  std::vector<Sentence> sentences{};  ///< Some that use every rule, and then random ones.
  std::vector<Sentence> near_misses{};
};

/// The same each time, and each of them once.
Samples make_samples(const workbench::ResolvedGrammar& language, SampleCounts counts);

}  // namespace twinparse::twin
