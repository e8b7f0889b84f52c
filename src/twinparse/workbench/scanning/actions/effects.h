#pragma once

// What is left of a Flex file's actions: a *program* in a small language. Its expressions are pure,
// helper functions are inlined, and every jump is an `exit` from a block or loop around it. A value
// is a number, or a *text*, which points at bytes as a `char*` does. A *guess* stands for a
// condition that is unknown, and a *look-up* for a token that is unknown. So
//
//     [a-z]+  { yylval.s = strdup(yytext); if (is_type(yytext)) return TYPE; return ID; }
//
// becomes `if (guess 0) return TYPE; return ID;`, and guess 0 is false until shown to matter.
// `read_actions` makes a program in four passes: lower, settle, slice and tidy. The tokenizer
// evaluates it, and the plain scanner prints it.

#include <array>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/c_code/arithmetic.h"

namespace twinparse::workbench::effects {

using Id = std::uint32_t;
inline constexpr Id none = std::numeric_limits<Id>::max();

enum class Type : std::uint8_t {
  number,
  boolean,
  signed_byte,
  byte,
  signed_short,
  unsigned_short,
  unsigned_word,
  signed_word,    ///< of no variable: an unsigned number that is taken as an `int`
  unsigned_long,  ///< of no variable: it marks the operands of an unsigned comparison or division
  text,
  buffer
};

/// A number as a variable of that type holds it.
std::int64_t narrowed(Type type, std::int64_t value);

/// The functions of C's library that are understood. The last takes the name of a class.
enum class Library : std::uint8_t {
  strcmp,
  strcasecmp,
  strncmp,
  strncasecmp,
  strlen,
  strspn,
  strcspn,
  strchr,
  strrchr,
  strstr,
  strpbrk,
  strdup,
  strndup,
  tolower,
  toupper,
  isalnum,
  isalpha,
  isblank,
  iscntrl,
  isdigit,
  isgraph,
  islower,
  isprint,
  ispunct,
  isspace,
  isupper,
  isxdigit
};

struct LibraryFunction {
  std::string_view name;
  std::string_view parameters;  ///< `t` for a text, `n` for a number
  bool gives_text = false;
};

inline constexpr std::array<LibraryFunction, 27> library{{
    {"strcmp", "tt"},        {"strcasecmp", "tt"},    {"strncmp", "ttn"},
    {"strncasecmp", "ttn"},  {"strlen", "t"},         {"strspn", "tt"},
    {"strcspn", "tt"},       {"strchr", "tn", true},  {"strrchr", "tn", true},
    {"strstr", "tt", true},  {"strpbrk", "tt", true}, {"strdup", "t", true},
    {"strndup", "tn", true}, {"tolower", "n"},        {"toupper", "n"},
    {"isalnum", "n"},        {"isalpha", "n"},        {"isblank", "n"},
    {"iscntrl", "n"},        {"isdigit", "n"},        {"isgraph", "n"},
    {"islower", "n"},        {"isprint", "n"},        {"ispunct", "n"},
    {"isspace", "n"},        {"isupper", "n"},        {"isxdigit", "n"},
}};

/// After each operation stand what its `value` is, and its operands.
enum class Op : std::uint8_t {
  number,
  character,
  terminal,       ///< its code
  condition,      ///< a start condition
  literal,        ///< an index of `Program::literals`
  variable,       ///< the variable
  element,        ///< the array; index
  buffer,         ///< the variable, whose first byte it points at
  text,           ///< `yytext`: a variable that stands for its bytes in this action
  length,         ///< `yyleng`
  start,          ///< `YY_START`
  top,            ///< `yy_top_state()`
  at_line_start,  ///< `YY_AT_BOL()`
  binary,         ///< a `c::Operator`; left, right
  negation,       ///< ; operand
  narrow,         ///< a `Type`; operand
  byte,           ///< ; the text at whose start it stands
  call,           ///< a `Library`; arguments
  guess,          ///< the guess
  look_up,        ///< the look-up; word
  is_keyword,     ///< the look-up; word
};

struct Expr {
  Op op = Op::number;
  std::int64_t value = 0;
  std::vector<Expr> operands{};

  [[nodiscard]] bool is_constant() const { return op <= Op::condition; }
  [[nodiscard]] bool is(std::int64_t constant) const { return is_constant() && value == constant; }
  [[nodiscard]] bool is(c::Operator binary) const {
    return op == Op::binary && static_cast<c::Operator>(value) == binary;
  }
  [[nodiscard]] bool is(Type type) const {
    return op == Op::narrow && static_cast<Type>(value) == type;
  }
  /// Of a binary operation.
  [[nodiscard]] bool is_unsigned() const {
    return operands[0].is(Type::unsigned_long) || operands[1].is(Type::unsigned_long);
  }
  [[nodiscard]] Id id() const { return static_cast<Id>(value); }
  [[nodiscard]] bool holds(Op part) const;
  bool operator==(const Expr&) const = default;
};

// These fold constants.
inline Expr number(std::int64_t value) { return {Op::number, value}; }
Expr unary(Op op, std::int64_t value, Expr operand);
Expr binary(c::Operator op, Expr left, Expr right);
Expr negation(Expr operand);
Expr narrow(Type type, Expr operand);
Expr call(Library function, std::vector<Expr> arguments);

/// After each kind stand what its `id` is, and its operands.
enum class Do : std::uint8_t {
  assign,   ///< the variable; value, and for an array the index
  store,    ///< ; text, byte
  copy,     ///< ; to, from, count
  spoil,    ///< a doubt; a variable, or a text, that is changed in a way that is not followed
  if_,      ///< ; condition
  block,    ///< its label
  loop,     ///< its label
  exit,     ///< the label
  return_,  ///< ; code
  fail,     ///< an index of `Program::literals`: how
  reject,
  begin,  ///< ; start condition
  push,   ///< ; start condition
  pop,
  less,  ///< ; length
  more,
  unput,           ///< ; byte
  input,           ///< the variable that gets the byte
  set_line_start,  ///< ; truth
  doubt,           ///< the doubt
  complain,        ///< a doubt: the action reports an error, and goes on
  include,         ///< a doubt or `none`: the action turns to another buffer
};

struct Statement;
using Statements = std::vector<Statement>;

struct Statement {
  Do kind = Do::block;
  Id id = none;
  std::vector<Expr> operands{};
  Statements body{};
  Statements otherwise{};
};

struct Variable {
  std::string name{};
  Type type = Type::number;
  std::uint32_t size = 0;       ///< of an array or buffer
  std::vector<Expr> initial{};  ///< constants and literals; the rest is 0
  bool is_persistent = false;   ///< it outlives an action
  bool is_used = false;         ///< after slicing
  bool is_written = false;      ///< after slicing
  Id doubt = none;              ///< raised by reading it before an action has set it
  bool is_shared = false;       ///< other code sets it too, so any reading raises the doubt
};

struct Guess {
  bool value = false;
  Id search = none;  ///< the unknown call, given a text or a table, from which it comes
  Id doubt = none;
};

struct KeywordTable {
  std::map<std::string, std::int64_t, std::less<>> codes{};
  bool ignores_case = false;  ///< if so, the words are in small letters
  Id case_doubt = none;       ///< raised by a word that is there but for its case
};

struct LookUp {
  Id table = none;
  std::int64_t fallback = 0;  ///< the code for any other word
  Id doubt = none;            ///< raised by any other word
  Id search = none;           ///< as in `Guess`
  bool is_guarded = false;    ///< a test for a keyword comes first
};

struct Program {
  std::vector<Statements> actions{};      ///< by rule
  std::vector<bool> has_unknown_check{};  ///< by rule: an arm that fails is taken not to run
  Statements first{};                     ///< `YY_USER_INIT`
  Statements entry{};                     ///< runs whenever the parser asks for a token
  Statements default_action{};            ///< `YY_USER_ACTION`, for the default rule
  std::vector<Variable> variables{};
  std::vector<std::string> literals{};
  std::vector<Guess> guesses{};
  std::vector<KeywordTable> keyword_tables{};
  std::vector<LookUp> look_ups{};
  std::vector<Diagnostic> doubts{};

  /// All of its code.
  std::vector<Statements*> parts();
};

/// Whether the end of `statements` can be reached, to judge by their form.
bool can_complete(const Statements& statements);

bool exits(const Statements& statements, Id label);

/// Calls `visit` for each statement, before those inside it.
template <class Visit>
void for_each_statement(const Statements& statements, const Visit& visit) {
  for (const Statement& statement : statements) {
    visit(statement);
    for_each_statement(statement.body, visit);
    for_each_statement(statement.otherwise, visit);
  }
}

template <class Visit>
void for_each_part(const Expr& expr, const Visit& visit) {
  visit(expr);
  for (const Expr& operand : expr.operands) for_each_part(operand, visit);
}

template <class Visit>
void for_each_expr(const Statements& statements, const Visit& visit) {
  for_each_statement(statements, [&](const Statement& statement) {
    for (const Expr& operand : statement.operands) for_each_part(operand, visit);
  });
}

}  // namespace twinparse::workbench::effects
