#pragma once

#include <cstddef>
#include <functional>

namespace twinparse {

/// Calls `work` with each worker's number below `count`, each on a thread of its own, and waits.
/// Worker 0 runs on the calling thread. A worker is left out if the system refuses its thread, so
/// workers must take their tasks from a common queue. The first exception is thrown again here.
void run_workers(std::size_t count, const std::function<void(std::size_t worker)>& work);

/// Calls `task` with each number below `count`, in rising order of start, on all cores, and waits.
/// After a task has thrown no other starts, and the exception is thrown here.
void run_on_all_cores(std::size_t count, const std::function<void(std::size_t)>& task);

}  // namespace twinparse
