#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse::testing {

/// One expression in two languages.
struct CalcAndPython {
  std::string calc;
  std::string python;
};

/// An expression that is both f and Standard ML.
struct TypedProgram {
  std::string text;
  std::string type;
};

/// Makes programs of one line that end, though some with an error. Operators are chained without
/// brackets, so that a peer judges the grouping as well as the arithmetic.
class RandomPrograms {
 public:
  static constexpr std::string_view pascal_variables = "var a, b, c, d, k1, k2, k3, k4: int64;";

  explicit RandomPrograms(std::uint32_t seed) : random_(seed) {}

  /// With integers only, or with reals only.
  CalcAndPython calc(bool is_real);

  TypedProgram f();

  /// A block over `pascal_variables` that means the same in Free Pascal.
  std::string pascal_block();

 private:
  struct Variable {
    std::string name;
    std::size_t type;
  };

  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::string one_of(const std::vector<std::string>& texts) { return texts[below(texts.size())]; }
  std::string digits(std::size_t most);

  CalcAndPython calc_sum(int depth);
  CalcAndPython calc_operand(int depth);
  CalcAndPython calc_literal();

  std::string f_expression(std::size_t type, int depth);
  std::string f_atom(std::size_t type, int depth);
  std::string f_sum(int depth);
  std::string f_function(std::size_t from, std::size_t to, int depth);

  std::string pascal_statement(int depth);
  std::string pascal_condition(int depth);
  std::string pascal_sum(int depth);
  std::string pascal_factor(int depth);

  std::mt19937 random_;
  bool is_real_ = false;
  std::vector<Variable> scope_;
};

}  // namespace twinparse::testing
