#include "twinparse/engines/combinator/frame_pool.h"

#include <array>
#include <new>
#include <utility>

namespace twinparse::combinator::frame_pool {
namespace {

/// The spare frames of one thread, in a list for each size.
class Pool {
 public:
  Pool() = default;
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool() {
    for (Spare* spare : lists_) {
      while (spare != nullptr) ::operator delete(std::exchange(spare, spare->next));
    }
  }

  void* take(std::size_t bytes) {
    const std::size_t list = bytes / step;
    if (list >= lists_.size() || lists_[list] == nullptr) return ::operator new((list + 1) * step);
    return std::exchange(lists_[list], lists_[list]->next);
  }

  void give_back(void* frame, std::size_t bytes) noexcept {
    const std::size_t list = bytes / step;
    if (list >= lists_.size()) return ::operator delete(frame);
    lists_[list] = new (frame) Spare{lists_[list]};
  }

 private:
  struct Spare {
    Spare* next;
  };

  static constexpr std::size_t step = 64;

  std::array<Spare*, 16> lists_{};
};

Pool& own_pool() {
  thread_local Pool pool;
  return pool;
}

}  // namespace

void* take(std::size_t bytes) { return own_pool().take(bytes); }
void give_back(void* frame, std::size_t bytes) noexcept { own_pool().give_back(frame, bytes); }

}  // namespace twinparse::combinator::frame_pool
