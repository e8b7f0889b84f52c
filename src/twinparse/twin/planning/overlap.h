#pragma once

#include "twinparse/twin/planning/attempts.h"

namespace twinparse::twin {

/// The indices of the attempts that can get through the held phrase and the tokens that `guard` has
/// seen. Any other could neither pass there nor reach a later token.
std::vector<TrialId> attempts_that_fit(const Forks& forks, const std::vector<Attempt>& attempts,
                                       const Term& guard);

}  // namespace twinparse::twin
