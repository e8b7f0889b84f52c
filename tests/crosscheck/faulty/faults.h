#pragma once

#include <span>
#include <string_view>

#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/model/verdict.h"

// Hand-written parsers for calc and pascal, each of which can be given one fault of the sorts that
// real projects have had.
namespace twinparse::testing {

enum class Fault {
  none,
  // calc
  trailing_text,
  chain_anywhere,
  chain_in_arguments,
  chain_in_let_body,
  chain_before_not_equal,
  trailing_comma,
  no_arguments,
  unclosed_bracket,
  call_of_a_number,
  no_plus_sign,
  no_sign_in_exponent,
  no_let_as_operand,
  levels_swapped,
  sums_to_the_right,
  powers_to_the_left,
  signs_backwards,
  sign_binds_before_power,
  short_let_body,
  crash_on_third_argument,
  hang_on_unclosed_call,
  // pascal
  no_empty_statement,
  no_downto,
  one_variable_group,
  semicolon_before_else,
  optional_semicolon,
  optional_dot,
  comma_after_variables,
  string_as_operand,
  chain_in_while,
  and_binds_as_or,
  not_takes_a_comparison,
};

struct FaultyParser {
  std::string_view name;
  Fault fault;
  std::string_view language;
  crosscheck::Kind kind;
  std::string_view shortest;  ///< A shortest input that shows the fault.
};

std::span<const FaultyParser> all_faulty_parsers();

/// Tokens must have blanks between them. An accepted text gives its tree, and a loop that makes no
/// progress gives the verdict `hung`.
crosscheck::Verdict parse_calc(std::string_view text, Fault fault);
crosscheck::Verdict parse_pascal(std::string_view text, Fault fault);

crosscheck::Parser parser_with(std::string_view language, Fault fault);

}  // namespace twinparse::testing
