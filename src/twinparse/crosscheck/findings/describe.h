#pragma once

#include "twinparse/crosscheck/findings/group.h"

namespace twinparse::crosscheck {

/// Puts the groups into the report, as new findings or as known ones.
void describe_groups(const std::vector<Group>& groups, const TestedLanguage& language,
                     const std::vector<Subject>& subjects, Report& report);

}  // namespace twinparse::crosscheck
