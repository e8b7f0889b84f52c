#pragma once

#include <coroutine>
#include <cstddef>
#include <exception>
#include <iterator>
#include <optional>
#include <utility>

#include "twinparse/engines/combinator/frame_pool.h"

namespace twinparse::combinator {

/// A sequence whose items are computed when they are asked for, by a coroutine that `co_yield`s
/// them. It can be read once. C++23 has this as std::generator.
template <class T>
class Lazy {
 public:
  class Promise;
  using promise_type = Promise;

  /// No items, and no coroutine.
  Lazy() = default;
  Lazy(Lazy&& other) noexcept : coroutine_(std::exchange(other.coroutine_, nullptr)) {}
  ~Lazy() {
    if (coroutine_) coroutine_.destroy();
  }

  /// The next item, valid until the one after it is asked for. Null at the end.
  T* next() {
    if (!coroutine_) return nullptr;
    if (!coroutine_.done()) coroutine_.resume();
    return coroutine_.promise().take();
  }

  /// Computes the first item and gives up the others.
  std::optional<T> first() && {
    Lazy items = std::move(*this);
    T* const item = items.next();
    if (item == nullptr) return std::nullopt;
    return std::move(*item);
  }

  struct Iterator {
    Lazy* items;
    T* item;

    T& operator*() const { return *item; }
    void operator++() { item = items->next(); }
    bool operator==(std::default_sentinel_t /*end*/) const { return item == nullptr; }
  };

  Iterator begin() { return {this, next()}; }
  std::default_sentinel_t end() const { return {}; }

 private:
  explicit Lazy(Promise& promise) : coroutine_(Coroutine::from_promise(promise)) {}

  using Coroutine = std::coroutine_handle<Promise>;
  Coroutine coroutine_;
};

template <class T>
class Lazy<T>::Promise {
 public:
  // NOLINTNEXTLINE(misc-new-delete-overloads): its partner is the one with a size.
  static void* operator new(std::size_t bytes) { return frame_pool::take(bytes); }
  static void operator delete(void* frame, std::size_t bytes) {
    frame_pool::give_back(frame, bytes);
  }

  Lazy get_return_object() { return Lazy(*this); }
  std::suspend_always initial_suspend() const noexcept { return {}; }
  std::suspend_always final_suspend() const noexcept { return {}; }
  void return_void() const noexcept {}
  void unhandled_exception() noexcept { thrown_ = std::current_exception(); }

  /// The item lives in the coroutine until that is resumed, so it need not be copied.
  std::suspend_always yield_value(T&& item) noexcept {
    item_ = &item;
    return {};
  }

  T* take() {
    if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
    return std::exchange(item_, nullptr);
  }

 private:
  T* item_ = nullptr;
  std::exception_ptr thrown_;
};

}  // namespace twinparse::combinator
