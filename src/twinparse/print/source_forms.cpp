#include "twinparse/print/source_forms.h"

namespace twinparse {
namespace {

struct Row {
  Kind kind;
  Form form;
};

constexpr Level tighter(Level level) { return static_cast<Level>(static_cast<int>(level) + 1); }

constexpr Form infix(std::string_view mark, Level level, Level first, Level rest) {
  return {.before = {"", mark}, .level = level, .first = first, .rest = rest, .is_infix = true};
}

constexpr Form left(std::string_view mark, Level level) {
  return infix(mark, level, level, tighter(level));
}

constexpr Form right(std::string_view mark, Level level) {
  return infix(mark, level, tighter(level), level);
}

constexpr Form unchained(std::string_view mark) {
  return infix(mark, Level::comparison, Level::sum, Level::sum);
}

constexpr Form prefix(std::string_view mark, Level operand) {
  return {.before = {mark}, .level = Level::unary, .first = operand};
}

constexpr Form greedy(Level level, std::array<std::string_view, 3> words) {
  return {.before = words, .level = level, .is_greedy = true};
}

constexpr Row addition{Kind::add, left(" + ", Level::sum)};
constexpr Row subtraction{Kind::subtract, left(" - ", Level::sum)};
constexpr Row multiplication{Kind::multiply, left(" * ", Level::product)};
constexpr Row application{Kind::app, left(" ", Level::unary)};
constexpr Row function_type{Kind::arrow, right(" -> ", Level::sum)};

constexpr std::array calc_rows{
    Row{Kind::less, unchained(" < ")},
    Row{Kind::greater, unchained(" > ")},
    Row{Kind::less_equal, unchained(" <= ")},
    Row{Kind::greater_equal, unchained(" >= ")},
    Row{Kind::double_equal, unchained(" == ")},
    Row{Kind::bang_equal, unchained(" != ")},
    addition,
    subtraction,
    multiplication,
    Row{Kind::divide, left(" / ", Level::product)},
    Row{Kind::neg, prefix("-", Level::unary)},
    Row{Kind::pos, prefix("+", Level::unary)},
    Row{Kind::power, right("^", Level::unary)},
    Row{Kind::call, {.before = {"", "(", ", "}, .after = ")"}},
    Row{Kind::let, greedy(Level::atom, {"let ", " = ", " in "})},
};

constexpr std::array pascal_rows{
    Row{Kind::assign, {.before = {"", " := "}}},
    Row{Kind::equal, unchained(" = ")},
    Row{Kind::less_greater, unchained(" <> ")},
    Row{Kind::less, unchained(" < ")},
    Row{Kind::greater, unchained(" > ")},
    Row{Kind::less_equal, unchained(" <= ")},
    Row{Kind::greater_equal, unchained(" >= ")},
    addition,
    subtraction,
    Row{Kind::logical_or, left(" or ", Level::sum)},
    multiplication,
    Row{Kind::div, left(" div ", Level::product)},
    Row{Kind::mod, left(" mod ", Level::product)},
    Row{Kind::logical_and, left(" and ", Level::product)},
    Row{Kind::neg, prefix("-", Level::unary)},
    Row{Kind::pos, prefix("+", Level::unary)},
    Row{Kind::logical_not, prefix("not ", Level::unary)},
};

constexpr std::array f_rows{
    Row{Kind::conditional, greedy(Level::any, {"if ", " then ", " else "})},
    Row{Kind::fn, greedy(Level::any, {"fn ", " : ", " => "})},
    Row{Kind::less_equal, unchained(" <= ")},
    addition,
    subtraction,
    multiplication,
    application,
    function_type,
};

constexpr std::array d_rows{
    Row{Kind::equal, left(" = ", Level::comparison)},
    addition,
    multiplication,
    application,
    Row{Kind::conditional, greedy(Level::atom, {"IF ", " THEN ", " ELSE "})},
    Row{Kind::fn, greedy(Level::atom, {"FN ", " => "})},
};

constexpr std::array arith_rows{addition, multiplication};
constexpr std::array ty_rows{function_type};
constexpr std::array ty_left_rows{Row{Kind::arrow, left(" -> ", Level::sum)}};
constexpr std::array ty_prefix_rows{Row{Kind::arrow, {.before = {"-> ", " "}}}};
constexpr std::array seq_rows{Row{Kind::a, {.after = "0"}}, Row{Kind::b, {.before = {"1 "}}},
                              Row{Kind::c, {.before = {"2 ", " "}}}};
constexpr std::array plus_rows{addition, Row{Kind::neg, prefix("-", Level::atom)}};
constexpr std::array ab_rows{Row{Kind::b, right(" B ", Level::sum)},
                             Row{Kind::a, prefix("A", Level::atom)}};
constexpr std::array ab_left_rows{Row{Kind::b, left(" B ", Level::sum)},
                                  Row{Kind::a, prefix("A", Level::atom)}};
constexpr std::array prelin_rows{Row{Kind::t, {.before = {" ", " ", " "}}}};

constexpr Forms by_kind(std::span<const Row> rows) {
  Forms forms{};
  for (const Row& row : rows) forms[static_cast<std::size_t>(row.kind)] = &row.form;
  return forms;
}

// In the order of SourceStyle.
constexpr std::array all_forms{
    by_kind(calc_rows),  by_kind(pascal_rows), by_kind(f_rows),       by_kind(d_rows),
    by_kind(arith_rows), by_kind(ty_rows),     by_kind(ty_left_rows), by_kind(ty_prefix_rows),
    by_kind(seq_rows),   by_kind(plus_rows),   by_kind(ab_rows),      by_kind(ab_left_rows),
    by_kind(prelin_rows)};
static_assert(all_forms.size() == static_cast<std::size_t>(SourceStyle::prelin) + 1);

}  // namespace

const Forms& forms_of(SourceStyle notation) {
  return all_forms[static_cast<std::size_t>(notation)];
}

}  // namespace twinparse
