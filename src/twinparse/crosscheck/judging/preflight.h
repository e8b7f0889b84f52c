#pragma once

#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// Throws `Error` if the parser does not start, never answers, or refuses all of the first covering
/// sentences. A run would then only repeat that in many findings. Returns how long an answer took,
/// or 0 if it hung.
Seconds check_that_it_works(const Subject& subject, Runner& runner, const Phrasebook& book,
                            CaseBuilder& case_builder, Seconds timeout);

}  // namespace twinparse::crosscheck
