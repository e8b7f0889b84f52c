#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>

namespace twinparse {

/// Raw memory behind a PageVector.
struct PageBlock {
  void* data = nullptr;
  std::size_t bytes = 0;

  /// Makes room for at least `needed` bytes and keeps the contents. Throws std::bad_alloc.
  void grow(std::size_t needed);
  void release() noexcept;
};

/// A vector of plain values for texts and trees of any size. A large one lives in huge pages and
/// grows by remapping them: no copy, few page faults, and no address space reserved on a guess.
template <class T>
class PageVector {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  PageVector() = default;
  PageVector(const PageVector& other) { append(other); }
  PageVector(PageVector&& other) noexcept { swap(other); }
  PageVector& operator=(PageVector other) noexcept {
    swap(other);
    return *this;
  }
  ~PageVector() { block_.release(); }

  T* begin() { return static_cast<T*>(block_.data); }
  T* end() { return end_; }
  const T* begin() const { return static_cast<const T*>(block_.data); }
  const T* end() const { return end_; }
  std::size_t size() const { return static_cast<std::size_t>(end() - begin()); }
  bool empty() const { return end() == begin(); }
  const T& back() const { return end_[-1]; }

  void push_back(const T& value) {
    if (end_ == limit_) [[unlikely]] {
      reserve(size() + 1);
    }
    *end_++ = value;
  }

  void append(std::span<const T> values) {
    reserve(size() + values.size());
    end_ = std::copy(values.begin(), values.end(), end_);
  }

  /// Keeps the first `count` values, and the memory.
  void truncate(std::size_t count) { end_ = begin() + count; }

  void reserve(std::size_t count) {
    if (count * sizeof(T) > block_.bytes) grow(count);
  }

  void swap(PageVector& other) noexcept {
    std::swap(block_, other.block_);
    std::swap(end_, other.end_);
    std::swap(limit_, other.limit_);
  }

 private:
  [[gnu::noinline]] void grow(std::size_t count) {
    const std::size_t used = size();
    block_.grow(count * sizeof(T));
    end_ = begin() + used;
    limit_ = begin() + block_.bytes / sizeof(T);
  }

  PageBlock block_;
  T* end_ = nullptr;
  T* limit_ = nullptr;
};

}  // namespace twinparse
