#pragma once

// A *decision* is the outlook of a fork as a person would test it: one condition for each way, and
// one way that needs none. That way also gets the tokens on which the automaton reports an error,
// since the descent will refuse them too before it takes them. The exception is a token on which
// the way has lost a conflict, so those are refused at once.

#include <map>
#include <optional>
#include <vector>

#include "twinparse/twin/planning/attempts.h"

namespace twinparse::twin {

struct Decision {
  struct Case {
    WayId way = no_way;
    Condition when{};  ///< Its trials are indices into `attempts`.
  };

  std::map<FamilyId, Condition> reads{};
  Symbols refused{};
  std::vector<Case> cases{};
  WayId otherwise = no_way;  ///< `no_way` to fail.
  std::vector<Attempt> attempts{};
  std::map<FamilyId, Symbols> handed{};  ///< The phrases that may be held when a family is called.
  Symbols continuing{};  ///< The tokens at which a loop always goes on, if the floor lets it.
};

/// Nothing if one function cannot serve all of `states`. It always can serve one.
std::optional<Decision> decide(Model& model, ForkId fork, const States& states,
                               const Symbols& helds);

}  // namespace twinparse::twin
