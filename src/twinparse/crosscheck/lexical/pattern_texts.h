#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/scanning/patterns/pattern.h"

namespace twinparse::crosscheck {

/// A plain match of the pattern, and then texts that depart from it in one place: each branch, each
/// option, a repetition twice and many times, the bytes on both sides of each bound of a class, and
/// a part missing. For `0|[1-9][0-9]*` those are `0`, `9`, `:`, `10`, `1/`, `111` and so on.
std::vector<std::string> pattern_texts(const workbench::Pattern& pattern);

}  // namespace twinparse::crosscheck
