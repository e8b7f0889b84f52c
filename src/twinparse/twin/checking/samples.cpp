#include "twinparse/twin/checking/samples.h"

#include <set>

#include "twinparse/workbench/sentences/generator.h"
#include "twinparse/workbench/sentences/near_miss.h"

namespace twinparse::twin {

Samples make_samples(const workbench::ResolvedGrammar& language, SampleCounts counts) {
  constexpr std::size_t most_extra_tokens = 40;
  const workbench::Generator generator(language);
  workbench::Random random(1);
  Samples samples;
  std::set<Sentence> seen;
  const auto add = [&](std::vector<Sentence>& list, const Sentence& input) {
    if (seen.insert(input).second) list.push_back(input);
  };
  for (const workbench::Derivation& tree : generator.cover())
    add(samples.sentences, tree.sentence());
  if (samples.sentences.empty()) return samples;
  const std::size_t shortest = samples.sentences.front().size();
  for (std::size_t i = 0; i < counts.random_sentences; ++i) {
    const auto tree = generator.random(random, shortest + 1 + i % most_extra_tokens);
    if (tree) add(samples.sentences, tree->sentence());
  }
  if (counts.misses_per_sentence == 0) return samples;
  workbench::Recognizer recognizer(language);
  for (const Sentence& sentence : samples.sentences) {
    for (std::size_t i = 0; i < counts.misses_per_sentence; ++i) {
      const auto miss = near_miss(sentence, language.alphabet(), recognizer, random);
      if (miss) add(samples.near_misses, *miss);
    }
  }
  return samples;
}

}  // namespace twinparse::twin
