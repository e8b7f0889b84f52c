#pragma once

#include "twinparse/crosscheck/findings/group.h"

namespace twinparse::crosscheck {

/// Merges the groups and puts them into the report, as new findings or as known ones.
void describe_groups(const std::deque<Group>& groups, const TestedLanguage& language,
                     const std::vector<Subject>& subjects, Report& report);

}  // namespace twinparse::crosscheck
