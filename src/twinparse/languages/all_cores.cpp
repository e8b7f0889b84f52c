#include "twinparse/languages/all_cores.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace twinparse {

void run_on_all_cores(std::size_t count, const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::once_flag first_failure;
  std::exception_ptr thrown;
  const auto work = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) task(index);
    } catch (...) {
      next = count;
      std::call_once(first_failure, [&thrown] { thrown = std::current_exception(); });
    }
  };

  const std::size_t workers = std::min<std::size_t>(count, std::thread::hardware_concurrency());
  std::vector<std::thread> helpers;
  helpers.reserve(workers);
  try {
    while (helpers.size() + 1 < workers) helpers.emplace_back(work);
  } catch (const std::system_error&) {
    // A cap on threads or memory leaves more for those that did start.
  }
  work();
  for (std::thread& helper : helpers) helper.join();
  if (thrown) std::rethrow_exception(thrown);
}

}  // namespace twinparse
