#pragma once

// The *twin* of a grammar is a recursive descent that accepts what Bison's parser accepts, builds
// the same tree in the same order, and stops at the same token of a bad input. `make_twin` plans it
// and holds the plan against the automaton. The plan can then be run (plan/interpreter.h), or be
// written as C++ (writing/descent.h) and as a whole project (writing/project.h).

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "twinparse/twin/plan/plan.h"
#include "twinparse/workbench/model/loaded_grammar.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"

namespace twinparse::twin {

/// The grammar gets no twin, because it would mean something else. `what()` names the rule.
class NoTwin : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Twin {
  workbench::LoadedGrammar loaded{};  ///< With an automaton, for EBNF too.
  std::shared_ptr<const workbench::ResolvedGrammar> language{};  ///< That of the automaton.
  Plan plan{};
  std::vector<std::string> warnings{};
  std::size_t inputs_checked = 0;
};

struct TwinOptions {
  /// Each comes with near misses, and they come on top of sentences that cover the rules.
  std::size_t random_sentences = 2000;
};

/// Throws `NoTwin`, and `GrammarError` if an EBNF grammar cannot be given to Bison.
Twin make_twin(const workbench::LoadedGrammar& loaded, const TwinOptions& options = {});

}  // namespace twinparse::twin
