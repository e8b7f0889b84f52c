twinparse_add_tests(combinator
  SOURCES combinators_test.cpp grammars_test.cpp
  LIBRARIES twinparse::combinator twinparse::languages)
