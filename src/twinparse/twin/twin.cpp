#include "twinparse/twin/twin.h"

#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/twin/checking/guard.h"
#include "twinparse/twin/checking/samples.h"
#include "twinparse/twin/planning/planner.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/notations/bison/build_automaton.h"

namespace twinparse::twin {
namespace {

/// The first conflict that precedence leaves open, in words.
std::optional<std::string> first_conflict(const workbench::LoadedGrammar& loaded) {
  const Grammar& grammar = *loaded.grammar;
  for (workbench::StateId id = 0; id < loaded.automaton->state_count(); ++id) {
    const std::vector<workbench::Conflict>& conflicts = loaded.automaton->state(id).conflicts;
    if (conflicts.empty()) continue;
    return utf8::visible(fmt::format("at the end of {}, before {}",
                                     describe_rule(grammar, conflicts.front().rules.front()),
                                     describe_symbol(grammar, conflicts.front().token)));
  }
  return std::nullopt;
}

/// Gives the grammar a deterministic automaton.
void settle_conflicts(Twin& twin) {
  workbench::LoadedGrammar& loaded = twin.loaded;
  const bool is_ebnf = loaded.automaton == nullptr;
  if (is_ebnf) loaded.automaton = build_automaton(*loaded.grammar);
  const std::optional<std::string> conflict = first_conflict(loaded);
  if (workbench::BisonSettings settings = loaded.grammar->bison_settings(); settings.glr) {
    if (conflict) {
      throw NoTwin("this GLR grammar gets no twin, because its parser goes both ways " + *conflict);
    }
    settings.glr = false;
    const auto grammar = std::make_shared<Grammar>(*loaded.grammar);
    grammar->set_bison_settings(settings);
    loaded.grammar = grammar;
  }
  if (!conflict) return;
  const workbench::ConflictCounts counts = loaded.automaton->conflict_counts();
  twin.warnings.push_back(fmt::format(
      "the twin settles {} as Bison does, by shifting or by the earlier rule{}; the first is {}",
      counted(counts.shift_reduce + counts.reduce_reduce, "conflict"),
      is_ebnf ? ", so it may refuse a sentence of the rules" : "", *conflict));
}

void check(Twin& twin, const std::vector<Sentence>& inputs) {
  for (const Sentence& input : inputs) {
    if (const auto difference = find_difference(twin.plan, *twin.loaded.automaton, input)) {
      throw NoTwin("this grammar gets no twin, because its plan is wrong " + *difference);
    }
  }
  twin.inputs_checked += inputs.size();
}

}  // namespace

Twin make_twin(const workbench::LoadedGrammar& loaded, const TwinOptions& options) {
  constexpr std::size_t misses_per_sentence = 3;
  if (loaded.grammar->is_of_characters() || has_character_sets(*loaded.grammar)) {
    throw NoTwin(
        "this grammar gets no twin, because it spells out characters, and a twin reads tokens");
  }
  Twin twin{loaded};
  settle_conflicts(twin);
  if (const auto rule = find_endless_rule(*twin.loaded.grammar, *twin.loaded.automaton)) {
    throw NoTwin("this grammar gets no twin, because Bison's parser can reduce for ever by " +
                 utf8::visible(describe_rule(*twin.loaded.grammar, *rule)));
  }
  twin.plan = plan_descent(twin.loaded.grammar, *twin.loaded.automaton);
  twin.language = std::make_shared<workbench::ResolvedGrammar>(twin.loaded);
  const Samples samples =
      make_samples(*twin.language, {options.random_sentences, misses_per_sentence});
  check(twin, samples.sentences);
  check(twin, samples.near_misses);
  // The rules as written also give what precedence forbids, and what a conflict loses.
  const workbench::ResolvedGrammar as_written(twin.loaded, workbench::Resolution::none);
  check(twin, make_samples(as_written, {options.random_sentences, 0}).sentences);
  return twin;
}

}  // namespace twinparse::twin
