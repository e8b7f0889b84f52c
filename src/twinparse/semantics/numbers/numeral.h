#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace twinparse::semantics {

/// The text of a number, taken apart. No locale affects how numbers are read or written.
struct Numeral {
  /// Takes off a sign: `+`, `-`, `~` or a minus sign pasted from a slide.
  explicit Numeral(std::string_view text);

  bool is_integer() const;

  /// None unless it is an integer that fits.
  std::optional<std::int64_t> to_int64() const;

  /// The nearest double, which may be infinite. None unless it is an integer or a real.
  std::optional<double> to_double() const;

  bool is_negative = false;
  std::string_view magnitude;
};

/// The shortest text that reads back as this finite value, as Python's `repr` writes it.
std::string real_to_string(double value);

}  // namespace twinparse::semantics
