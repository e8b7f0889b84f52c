#pragma once

#include <sys/types.h>

#include <vector>

namespace twinparse {

/// The processes of a group, and those that they have started in other groups, as `timeout` and
/// `setsid` do. Empty where the system has no `/proc`.
std::vector<pid_t> group_and_descendants(pid_t group);

}  // namespace twinparse
