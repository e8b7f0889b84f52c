#include "twinparse/semantics/functional/value.h"

#include <memory>

#include "twinparse/semantics/core/held_memory.h"

namespace twinparse::semantics::functional {

struct Environment::Binding {
  Value value;
  Binding* outer = nullptr;  ///< Counted among that binding's users.
  Binding* jump = this;      ///< Further out, in strides that are skew-binary numbers.
  std::uint32_t level = 0;
  std::uint32_t users = 1;

  std::uint32_t stride() const { return level - jump->level; }
};

Environment::Environment(const Environment& other) : last_(other.last_) {
  if (last_ != nullptr) ++last_->users;
}

void Environment::extend(Value argument) {
  auto binding = std::make_unique<Binding>();
  HeldMemory::add(sizeof(Binding));
  binding->value = std::move(argument);
  if (last_ != nullptr) {
    binding->outer = last_;
    binding->jump = last_->stride() == last_->jump->stride() ? last_->jump->jump : last_;
    binding->level = last_->level + 1;
  }
  last_ = binding.release();
}

const Value& Environment::at(std::uint32_t level) const {
  const Binding* binding = last_;
  while (binding->level != level) {
    binding = binding->jump->level >= level ? binding->jump : binding->outer;
  }
  return binding->value;
}

// Bindings without users wait in a list that is threaded through their `jump`, so that freeing
// needs neither stack nor heap.
void Environment::release() noexcept {
  Binding* unused = nullptr;
  const auto let_go = [&](Binding* binding) {
    if (binding != nullptr && --binding->users == 0) binding->jump = std::exchange(unused, binding);
  };
  let_go(last_);
  while (unused != nullptr) {
    const std::unique_ptr<Binding> binding(std::exchange(unused, unused->jump));
    let_go(binding->outer);
    if (Closure* const closure = std::get_if<Closure>(&binding->value)) {
      let_go(std::exchange(closure->environment.last_, nullptr));
    }
    HeldMemory::remove(sizeof(Binding));
  }
}

}  // namespace twinparse::semantics::functional
