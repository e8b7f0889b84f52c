twinparse_add_tests(scanning
  SOURCES actions_test.cpp flex_oracle.cpp flex_oracle_test.cpp limits_test.cpp scanners.cpp
  LIBRARIES test_grammars)
add_dependencies(scanning_tests twinparse_cli)
