#include "twinparse/semantics/numbers/numeral.h"

#include "twinparse/support/ascii.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>

namespace twinparse::semantics {
namespace {

using ascii::is_digit;

/// Tells overflow from underflow, which std::from_chars reports alike.
bool is_huge(std::string_view real) {
  const std::string_view digits = real.substr(0, real.find_first_of("eE"));
  const auto point = static_cast<std::int64_t>(std::min(digits.find('.'), digits.size()));
  const auto first_digit = static_cast<std::int64_t>(digits.find_first_not_of("0."));
  const Numeral exponent(digits.size() < real.size() ? real.substr(digits.size() + 1) : "0");
  const std::optional<std::int64_t> shift = exponent.to_int64();
  return shift ? *shift > first_digit - point : !exponent.is_negative;
}

}  // namespace

Numeral::Numeral(std::string_view text) : magnitude(text) {
  if (text.empty() || is_digit(text.front())) return;
  for (const std::string_view sign : {"+", "-", "~", "\u2212", "\u2013"}) {
    if (!text.starts_with(sign)) continue;
    is_negative = sign != "+";
    magnitude.remove_prefix(sign.size());
  }
}

bool Numeral::is_integer() const {
  return !magnitude.empty() && std::all_of(magnitude.begin(), magnitude.end(), is_digit);
}

std::optional<std::int64_t> Numeral::to_int64() const {
  const char* const end = magnitude.data() + magnitude.size();
  std::uint64_t value = 0;
  const auto [stop, error] = std::from_chars(magnitude.data(), end, value);
  const std::uint64_t largest = (std::uint64_t{1} << 63) - (is_negative ? 0 : 1);
  if (error != std::errc() || stop != end || value > largest) return std::nullopt;
  return static_cast<std::int64_t>(is_negative ? 0 - value : value);
}

std::optional<double> Numeral::to_double() const {
  if (magnitude.empty() || !(is_digit(magnitude[0]) || magnitude[0] == '.')) return std::nullopt;
  const char* const end = magnitude.data() + magnitude.size();
  double value = 0;
  const auto [stop, error] = std::from_chars(magnitude.data(), end, value);
  if (stop != end) return std::nullopt;
  if (error == std::errc::result_out_of_range) {
    value = is_huge(magnitude) ? std::numeric_limits<double>::infinity() : 0;
  }
  return is_negative ? -value : value;
}

std::string real_to_string(double value) {
  std::string text = fmt::format("{}", value);
  if (text.find_first_of(".e") == std::string::npos) text += ".0";
  return text;
}

}  // namespace twinparse::semantics
