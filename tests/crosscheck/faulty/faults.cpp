#include "crosscheck/faulty/faults.h"

namespace twinparse::testing {

std::span<const FaultyParser> all_faulty_parsers() {
  using enum Fault;
  using enum crosscheck::Kind;
  static constexpr FaultyParser parsers[] = {
      {"trailing_text", trailing_text, "calc", accepts_invalid, "1 1"},
      {"chain_anywhere", chain_anywhere, "calc", accepts_invalid, "1 < 1 < 1"},
      {"chain_in_arguments", chain_in_arguments, "calc", accepts_invalid, "f ( 1 < 1 < 1 )"},
      {"chain_in_let_body", chain_in_let_body, "calc", accepts_invalid, "let a = 1 in 1 < 1 < 1"},
      {"chain_before_not_equal", chain_before_not_equal, "calc", accepts_invalid, "1 < 1 != 1"},
      {"trailing_comma", trailing_comma, "calc", accepts_invalid, "f ( 1 , )"},
      {"no_arguments", no_arguments, "calc", accepts_invalid, "f ( )"},
      {"unclosed_bracket", unclosed_bracket, "calc", accepts_invalid, "( 1"},
      {"call_of_a_number", call_of_a_number, "calc", accepts_invalid, "1 ( 1 )"},
      {"no_plus_sign", no_plus_sign, "calc", rejects_valid, "+ 1"},
      {"no_sign_in_exponent", no_sign_in_exponent, "calc", rejects_valid, "1 ^ - 1"},
      {"no_let_as_operand", no_let_as_operand, "calc", rejects_valid, "- let a = 1 in 1"},
      {"levels_swapped", levels_swapped, "calc", grouping, "1 + 1 * 1"},
      {"sums_to_the_right", sums_to_the_right, "calc", grouping, "1 - 1 - 1"},
      {"powers_to_the_left", powers_to_the_left, "calc", grouping, "1 ^ 1 ^ 1"},
      {"signs_backwards", signs_backwards, "calc", grouping, "- + 1"},
      {"sign_binds_before_power", sign_binds_before_power, "calc", grouping, "- 1 ^ 1"},
      {"short_let_body", short_let_body, "calc", grouping, "let a = 1 in 1 < 1"},
      {"crash_on_third_argument", crash_on_third_argument, "calc", crash, "f ( 1 , 1 , 1"},
      {"hang_on_unclosed_call", hang_on_unclosed_call, "calc", hang, "f ( 1"},
      {"no_empty_statement", no_empty_statement, "pascal", rejects_valid,
       "program p ; begin ; end ."},
      {"no_downto", no_downto, "pascal", rejects_valid, "program p ; for a := 1 downto 1 do ."},
      {"one_variable_group", one_variable_group, "pascal", rejects_valid,
       "program p ; var a : t ; b : t ; begin end ."},
      {"semicolon_before_else", semicolon_before_else, "pascal", accepts_invalid,
       "program p ; if 1 then ; else ."},
      {"optional_semicolon", optional_semicolon, "pascal", accepts_invalid,
       "program p ; begin read read end ."},
      {"optional_dot", optional_dot, "pascal", accepts_invalid, "program p ;"},
      {"comma_after_variables", comma_after_variables, "pascal", accepts_invalid,
       "program p ; var a , : t ; begin end ."},
      {"string_as_operand", string_as_operand, "pascal", accepts_invalid, "program p ; a := '' ."},
      {"chain_in_while", chain_in_while, "pascal", accepts_invalid,
       "program p ; while 1 < 1 < 1 do ."},
      {"and_binds_as_or", and_binds_as_or, "pascal", grouping, "program p ; a := 1 + 1 and 1 ."},
      {"not_takes_a_comparison", not_takes_a_comparison, "pascal", grouping,
       "program p ; a := not 1 < 1 ."},
  };
  return parsers;
}

crosscheck::Parser parser_with(std::string_view language, Fault fault) {
  const auto parse = language == "calc" ? parse_calc : parse_pascal;
  return [=](std::string_view text) { return parse(text, fault); };
}

}  // namespace twinparse::testing
