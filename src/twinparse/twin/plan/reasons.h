#pragma once

#include <span>
#include <string>

#include "twinparse/twin/plan/plan.h"

namespace twinparse::twin {

/// What a choice has before it.
struct Moment {
  std::span<const SymbolId> tokens{};  ///< From the next one on.
  SymbolId held = no_symbol;
  SymbolId last = no_symbol;  ///< The phrase that was finished last.
  bool reads_ahead = false;
};

/// Why `term` holds, in words. Without a term, why no branch applies.
std::string describe_reason(const Plan& plan, const Step& step, const Term* term,
                            const Moment& moment);

/// The means by which a step went one way. `term` is the one that held, or null.
Means means_of(const Step& step, const Term* term);

}  // namespace twinparse::twin
