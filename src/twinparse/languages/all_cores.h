#pragma once

#include <cstddef>
#include <functional>

namespace twinparse {

/// Calls `task` with each number below `count`, in rising order of start, on all cores, and waits.
/// After a task has thrown no other starts, and the exception is thrown here.
void run_on_all_cores(std::size_t count, const std::function<void(std::size_t)>& task);

}  // namespace twinparse
