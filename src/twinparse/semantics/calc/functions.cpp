#include "twinparse/semantics/calc/functions.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "twinparse/semantics/core/failure.h"

namespace twinparse::semantics::calc {
namespace {

using Arguments = std::span<const Number>;
using RealFunction = double (*)(double);

bool is_less(const Number& a, const Number& b) { return std::is_lt(compare(a, b)); }

Number smallest(Arguments all) { return *std::min_element(all.begin(), all.end(), is_less); }
Number largest(Arguments all) { return *std::max_element(all.begin(), all.end(), is_less); }
Number raised(Arguments pair) { return real_power(pair[0], pair[1]); }
Number root(Arguments one) { return square_root(one[0]); }

Number absolute(Arguments one) {
  if (const double* const real = std::get_if<double>(one.data())) return std::fabs(*real);
  return is_less(one[0], Integer()) ? negate(one[0]) : one[0];
}

template <RealFunction round>
Number rounded(Arguments one) {
  const double* const real = std::get_if<double>(one.data());
  return real != nullptr ? Integer::from_double(round(*real)) : one[0];
}

template <RealFunction function>
Number real(Arguments one) {
  return finite(function(to_real(one[0])));
}

/// For a function that has a limit at infinity.
template <RealFunction function>
Number levelling(Arguments one) {
  return finite(function(to_real_or_infinity(one[0])));
}

template <RealFunction function>
Number logarithm(Arguments one) {
  if (!is_less(Integer(), one[0])) {
    throw Undefined("the result is not finite: only a positive number has a logarithm");
  }
  const Integer* const integer = std::get_if<Integer>(one.data());
  return integer != nullptr ? integer->apply_logarithm(function) : real<function>(one);
}

// clang-format off
constexpr auto functions = std::to_array<Function>({
    {"abs", absolute}, {"min", smallest, 2, true}, {"max", largest, 2, true},
    {"floor", rounded<std::floor>}, {"ceil", rounded<std::ceil>},
    {"sqrt", root}, {"exp", levelling<std::exp>},
    {"log", logarithm<std::log>}, {"log10", logarithm<std::log10>}, {"pow", raised, 2},
    {"sin", real<std::sin>}, {"cos", real<std::cos>}, {"tan", real<std::tan>},
    {"asin", real<std::asin>}, {"acos", real<std::acos>}, {"atan", levelling<std::atan>},
    {"sinh", real<std::sinh>}, {"cosh", real<std::cosh>}, {"tanh", levelling<std::tanh>},
});
// clang-format on

}  // namespace

std::span<const Function> all_functions() { return functions; }

const Function* function_named(std::string_view name) {
  const auto* const found = std::ranges::find(functions, name, &Function::name);
  return found == functions.end() ? nullptr : found;
}

}  // namespace twinparse::semantics::calc
