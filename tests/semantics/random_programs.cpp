#include "semantics/random_programs.h"

#include <array>

namespace twinparse::testing {
namespace {

/// Unlike `+`, a braced list fixes the order of the draws, so a seed means the same everywhere.
std::string join(std::initializer_list<std::string> parts) {
  std::string text;
  for (const std::string& part : parts) text += part;
  return text;
}

struct FType {
  const char* text;
  std::size_t from = 0;
  std::size_t to = 0;
};

constexpr std::size_t f_int = 0;
constexpr std::size_t f_bool = 1;
constexpr std::array<FType, 6> f_types{{{"int"},
                                        {"bool"},
                                        {"int -> int", 0, 0},
                                        {"int -> bool", 0, 1},
                                        {"int -> int -> int", 0, 2},
                                        {"(int -> int) -> int", 2, 0}}};

}  // namespace

std::string RandomPrograms::digits(std::size_t most) {
  std::string text = std::to_string(1 + below(9));
  for (std::size_t more = below(most); more > 0; --more) text += std::to_string(below(10));
  return text;
}

CalcAndPython RandomPrograms::calc(bool is_real) {
  is_real_ = is_real;
  return calc_sum(3);
}

CalcAndPython RandomPrograms::calc_sum(int depth) {
  CalcAndPython sum = calc_operand(depth);
  for (std::size_t more = below(4); more > 0; --more) {
    const std::string operation = one_of({"+", "-", "*", "/", "- -", "* -", "+ +"});
    const CalcAndPython operand = calc_operand(depth);
    sum.calc += join({" ", operation, " ", operand.calc});
    sum.python +=
        join({" ", operation == "/" && !is_real_ ? "//" : operation, " ", operand.python});
  }
  return sum;
}

CalcAndPython RandomPrograms::calc_operand(int depth) {
  if (depth == 0 || below(3) == 0) return calc_literal();
  const CalcAndPython a = calc_sum(depth - 1);
  const std::size_t form = below(6);
  if (form < 2) {
    const std::string function =
        is_real_ ? one_of({"", "abs", "sin", "cos", "atan", "tanh"}) : one_of({"", "", "abs"});
    return {join({function, "(", a.calc, ")"}), join({function, "(", a.python, ")"})};
  }
  if (form < 4) {
    const std::string name = one_of({"x", "y"});
    scope_.push_back({name});
    const CalcAndPython body = calc_sum(depth - 1);
    scope_.pop_back();
    return {join({"(let ", name, " = ", a.calc, " in ", body.calc, ")"}),
            join({"(lambda ", name, ": ", body.python, ")(", a.python, ")"})};
  }
  const CalcAndPython b = calc_sum(depth - 1);
  if (form == 4 || is_real_) {
    const std::string start = one_of({"min(", "max("});
    return {join({start, a.calc, ", ", b.calc, ")"}), join({start, a.python, ", ", b.python, ")"})};
  }
  const std::string test = one_of({" < ", " > ", " <= ", " >= ", " == ", " != "});
  return {join({"(", a.calc, test, b.calc, ")"}), join({"int(", a.python, test, b.python, ")"})};
}

CalcAndPython RandomPrograms::calc_literal() {
  std::string text;
  if (!scope_.empty() && below(2) == 0) {
    text = scope_[below(scope_.size())].name;
    return {text, text};
  }
  if (is_real_) {
    text = join({digits(2), ".", digits(17), one_of({"", "", "e3", "e-4"})});
  } else {
    text = one_of({digits(1), digits(3), digits(30), "4294967296", "9223372036854775807"});
  }
  if (below(6) > 0) return {text, text};
  const std::string exponent = std::to_string(below(4));
  return {join({"-", text, "^", exponent}), join({"-", text, "**", exponent})};
}

TypedProgram RandomPrograms::f() {
  const std::size_t type = below(2) == 0 ? f_int : below(f_types.size());
  return {f_expression(type, 5), f_types[type].text};
}

std::string RandomPrograms::f_expression(std::size_t type, int depth) {
  const std::size_t form = depth > 0 ? below(4) : 3;
  if (form == 0) {
    return join({"if ", f_expression(f_bool, depth - 1), " then ", f_expression(type, depth - 1),
                 " else ", f_expression(type, depth - 1)});
  }
  if (form == 1) {
    const std::size_t from = below(f_types.size());
    return join({"(", f_function(from, type, depth), ") ", f_atom(from, depth - 1)});
  }
  if (type == f_int) return f_sum(depth - 1);
  if (type == f_bool) return join({f_sum(depth - 1), " <= ", f_sum(depth - 1)});
  return f_function(f_types[type].from, f_types[type].to, depth);
}

std::string RandomPrograms::f_function(std::size_t from, std::size_t to, int depth) {
  scope_.push_back({one_of({"x", "y", "z"}), from});
  const std::string head = join({"fn ", scope_.back().name, " : ", f_types[from].text, " => "});
  const std::string body = f_expression(to, depth - 1);
  scope_.pop_back();
  return head + body;
}

std::string RandomPrograms::f_sum(int depth) {
  std::string sum = f_atom(f_int, depth);
  for (std::size_t more = below(3); more > 0; --more) {
    sum += one_of({" + ", " - ", " * "});
    if (depth > 0 && below(2) == 0) {
      const std::size_t function = below(2) == 0 ? 2 : 5;
      sum += join({f_atom(function, depth), " ", f_atom(f_types[function].from, depth)});
    } else {
      sum += f_atom(f_int, depth);
    }
  }
  return sum;
}

std::string RandomPrograms::f_atom(std::size_t type, int depth) {
  std::string seen;
  for (std::size_t i = scope_.size(); i-- > 0;) {
    const Variable& variable = scope_[i];
    const bool is_visible = seen.find(variable.name) == std::string::npos;
    if (is_visible && variable.type == type && below(4) > 0) return variable.name;
    seen += variable.name;
  }
  if (type > f_bool || (depth > 0 && below(2) == 0)) return "(" + f_expression(type, depth) + ")";
  if (type == f_bool) return one_of({"true", "false"});
  return join({one_of({"", "", "~"}), digits(below(4) == 0 ? 25 : 2)});
}

std::string RandomPrograms::pascal_block() {
  std::string block = "begin ";
  for (const char* name : {"a", "b", "c", "d", "k1", "k2", "k3", "k4"}) {
    block += join({name, " := ", one_of({"", "-"}), digits(below(8) == 0 ? 12 : 3), "; "});
  }
  for (int i = 0; i < 4; ++i) block += pascal_statement(4) + "; ";
  return block + "writeln(a, ' ', b, ' ', c, ' ', d) end";
}

// A loop counts in the variable of its depth, which nothing else assigns. Free Pascal leaves that
// variable undefined after a `for`, so it is read only in the loop's body.
std::string RandomPrograms::pascal_statement(int depth) {
  const std::string variable = one_of({"a", "b", "c", "D"});
  const std::size_t form = depth > 0 ? below(9) : below(3);
  const auto inner = [&] { return pascal_statement(depth - 1); };
  if (form < 2) return join({variable, " := ", pascal_sum(2)});
  if (form == 2)
    return join({"writeln(", below(3) == 0 ? pascal_condition(2) : pascal_sum(2), ")"});
  if (form == 3) return join({"if ", pascal_condition(2), " then ", inner()});
  if (form == 4) {
    return join({"if ", pascal_condition(2), " then begin ", inner(), " end else ", inner()});
  }
  if (form == 5) return join({"begin ", inner(), "; ", inner(), " end"});
  const std::string counter = "k" + std::to_string(depth);
  const std::string head =
      form == 6 ? join({"begin ", counter, " := 0; while (", counter, " < 4) and (",
                        pascal_condition(1), ") do begin ", counter, " := ", counter, " + 1; "})
                : join({"begin for ", counter, " := (", pascal_sum(1), ") mod 4",
                        one_of({" to ", " downto "}), variable, " mod 5 do begin "});
  scope_.push_back({counter});
  const std::string body = inner();
  scope_.pop_back();
  return head + body + " end end";
}

std::string RandomPrograms::pascal_condition(int depth) {
  if (depth == 0 || below(2) == 0) {
    return join({one_of({"a", "b", "c", "d"}),
                 one_of({" = ", " <> ", " < ", " > ", " <= ", " >= "}), pascal_sum(1)});
  }
  std::string condition = join({one_of({"(", "not ("}), pascal_condition(depth - 1), ")"});
  for (std::size_t more = 1 + below(2); more > 0; --more) {
    condition += join(
        {one_of({" and (", " or (", " and not (", " or not ("}), pascal_condition(depth - 1), ")"});
  }
  return condition;
}

// A divisor is never a constant expression: Free Pascal would refuse a zero while compiling.
std::string RandomPrograms::pascal_sum(int depth) {
  std::string sum = pascal_factor(depth);
  for (std::size_t more = below(4); more > 0; --more) {
    if (below(3) > 0) {
      sum += join({one_of({" + ", " - ", " + ", " - ", " * "}), pascal_factor(depth)});
    } else {
      sum += join({one_of({" div ", " mod "}), one_of({"a", "b", "2", "7", "(-3)", "1000"})});
    }
  }
  return sum;
}

std::string RandomPrograms::pascal_factor(int depth) {
  if (depth > 0 && below(4) == 0) return join({one_of({"(", "-("}), pascal_sum(depth - 1), ")"});
  if (!scope_.empty() && below(4) == 0) return scope_[below(scope_.size())].name;
  return one_of({"a", "b", "C", "d", "-a", digits(2), digits(3)});
}

}  // namespace twinparse::testing
