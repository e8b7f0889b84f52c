twinparse_add_tests(bison_notation
  SOURCES bison_test.cpp own_grammars_test.cpp
  LIBRARIES test_grammars twinparse::languages)
add_dependencies(bison_notation_tests twinparse_cli)
