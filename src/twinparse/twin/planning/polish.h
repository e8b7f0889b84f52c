#pragma once

#include "twinparse/twin/plan/plan.h"

namespace twinparse::twin {

/// Makes a plan that is right into one that reads well, and marks the functions that trials must
/// remember. Functions that are never called go, and the others follow the order of the grammar.
void polish(Plan& plan);

}  // namespace twinparse::twin
