#pragma once

#include <cstdint>
#include <map>
#include <string_view>
#include <utility>
#include <variant>

#include "twinparse/semantics/numbers/integer.h"

namespace twinparse::semantics::functional {

class Environment;
struct Closure;

using Value = std::variant<Integer, bool, Closure>;

/// The values of free names.
using Globals = std::map<std::string_view, Value>;

/// The arguments of the enclosing functions, as a shared list that never changes. Extending it
/// takes constant time and a look-up logarithmic time, and freeing it does not recurse.
class Environment {
 public:
  Environment() = default;
  Environment(const Environment& other);
  Environment(Environment&& other) noexcept : last_(std::exchange(other.last_, nullptr)) {}
  Environment& operator=(Environment other) noexcept {
    std::swap(last_, other.last_);
    return *this;
  }
  ~Environment() {
    if (last_ != nullptr) release();
  }

  void extend(Value argument);

  /// Level 0 is the argument of the outermost function.
  const Value& at(std::uint32_t level) const;

 private:
  struct Binding;

  void release() noexcept;

  Binding* last_ = nullptr;
};

struct Closure {
  std::uint32_t body;  ///< The number of its node.
  Environment environment;
};

}  // namespace twinparse::semantics::functional
