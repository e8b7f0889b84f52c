#include "twinparse/support/workers.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace twinparse {

void run_workers(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::once_flag first_failure;
  std::exception_ptr thrown;
  const auto run = [&](std::size_t worker) {
    try {
      work(worker);
    } catch (...) {
      std::call_once(first_failure, [&thrown] { thrown = std::current_exception(); });
    }
  };

  std::vector<std::jthread> threads;
  threads.reserve(count);
  try {
    while (threads.size() + 1 < count) threads.emplace_back(run, threads.size() + 1);
  } catch (const std::system_error&) {
    // A cap on threads or memory leaves more for those that did start.
  }
  run(0);
  threads.clear();
  if (thrown) std::rethrow_exception(thrown);
}

void run_on_all_cores(std::size_t count, const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  run_workers(std::min<std::size_t>(count, std::thread::hardware_concurrency()), [&](std::size_t) {
    try {
      for (std::size_t index = next++; index < count; index = next++) task(index);
    } catch (...) {
      next = count;
      throw;
    }
  });
}

}  // namespace twinparse
