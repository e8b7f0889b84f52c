twinparse_add_tests(twin SOURCES agreement.cpp random_grammars.cpp random_grammars_test.cpp
  LIBRARIES test_grammars twinparse::twin)
