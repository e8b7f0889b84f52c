#pragma once

#include <vector>

#include "twinparse/twin/planning/gates.h"
#include "twinparse/twin/planning/probes.h"

namespace twinparse::twin {

using States = std::vector<StateId>;  ///< In increasing order.

/// What the planner knows of a grammar before it makes any choice.
struct Model {
  Model(const Grammar& of_grammar, const Automaton& its_automaton);
  Model(const Model&) = delete;

  const Grammar& grammar;
  const Automaton& automaton;
  Forks forks{grammar};
  Follows follows{forks, automaton};
  Prober prober{forks, automaton, follows};
  std::vector<States> entries{};  ///< By family: the states in which its function can be called.
  std::vector<Gate> gates{};      ///< By family.
};

}  // namespace twinparse::twin
