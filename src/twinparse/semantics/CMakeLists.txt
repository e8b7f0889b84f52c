twinparse_add_library(semantics
  SOURCES
    meaning.cpp scopes.cpp word_reader.cpp
    numbers/big_integer.cpp numbers/integer.cpp numbers/numeral.cpp
    calc/calc.cpp calc/functions.cpp calc/number.cpp
    functional/evaluator.cpp functional/functional.cpp functional/type_checker.cpp
    functional/types.cpp functional/value.cpp
    pascal/assembler.cpp pascal/compiler.cpp pascal/expression_compiler.cpp pascal/machine.cpp
    pascal/pascal.cpp pascal/type_checker.cpp pascal/variables.cpp
  PUBLIC twinparse::syntax
  PRIVATE fmt::fmt twinparse::gmp)
