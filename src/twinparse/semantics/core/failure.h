#pragma once

#include <atomic>
#include <stdexcept>
#include <string>
#include <string_view>

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/tree.h"

namespace twinparse::semantics {

/// Ends a run at a place in the program. It never leaves this library.
struct Failure {
  Diagnostic diagnostic;
};

/// An operation has no result. Like LimitExceeded, it is thrown by code that knows no places.
class Undefined : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline Diagnostic error_at(NodeView node, std::string message) {
  return {.span = node.span(), .message = std::move(message)};
}

/// Does `work`, and turns its Undefined or LimitExceeded into a Failure at `place` as it is then.
template <class Work>
auto placed_at(const Span& place, Work work) {
  try {
    return work();
  } catch (const Undefined& error) {
    throw Failure{{.span = place, .message = error.what()}};
  } catch (const LimitExceeded& error) {
    throw Failure{limit_error(place, error.what())};
  }
}

inline void stop_if_set(const std::atomic<bool>* interrupt) {
  if (interrupt != nullptr && interrupt->load(std::memory_order_relaxed)) {
    throw Undefined("interrupted");
  }
}

using utf8::quote;

[[noreturn]] inline void refuse_definition(std::string_view name, std::string_view value,
                                           std::string_view wanted) {
  throw std::invalid_argument("the value of " + quote(name) + " must be " + std::string(wanted) +
                              ", not " + quote(value));
}

}  // namespace twinparse::semantics
