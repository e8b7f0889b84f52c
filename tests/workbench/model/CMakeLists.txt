twinparse_add_tests(model SOURCES character_set_test.cpp first_follow_test.cpp
  LIBRARIES test_grammars)
