#pragma once

#include "twinparse/workbench/model/loaded_grammar.h"
#include "twinparse/workbench/sentences/random.h"

namespace twinparse::twin::testing {

enum class Sort { plain, with_precedence, with_error };

/// A grammar of a few rules over a few tokens, with its automaton. It may have conflicts. Its rules
/// often repeat each other's starts and brackets, which is what makes a descent hard.
workbench::LoadedGrammar random_twin_grammar(workbench::Random& random, Sort sort);

/// The next such grammar that has no conflict.
workbench::LoadedGrammar random_conflict_free_grammar(workbench::Random& random, Sort sort);

}  // namespace twinparse::twin::testing
