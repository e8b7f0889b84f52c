#pragma once

#include "twinparse/workbench/notations/productions/productions.h"

namespace twinparse::workbench::ebnf {

/// The symbols that all counts of a grammar stand for.
inline constexpr std::size_t max_counted_symbols = 100'000;

/// Turns counts into plain EBNF without adding ambiguity: `2*4a` is `a a [a [a]]`, not
/// `a a [a] [a]`.
class CountSpeller {
 public:
  explicit CountSpeller(const Source& source) : source_(source) {}

  /// `item` as often as `repetition` says. Throws LimitExceeded once all results together are too
  /// large, or one is too deep.
  Expression spell_out(const Element& repetition, Expression item);

 private:
  const Source& source_;
  std::size_t size_ = 0;
};

}  // namespace twinparse::workbench::ebnf
