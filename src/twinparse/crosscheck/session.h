#pragma once

#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/running/runner.h"
#include "twinparse/workbench/reading/load.h"

namespace twinparse::crosscheck {

/// One whole run on one parser or two, with options that have been checked.
Report run_session(const workbench::LoadedGrammar& grammar, const Options& options,
                   const std::vector<Subject>& subjects, Seconds timeout);

}  // namespace twinparse::crosscheck
