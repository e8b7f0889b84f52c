twinparse_add_tests(reading
  SOURCES abnf_test.cpp blackboard_test.cpp expectations.cpp happy_test.cpp iso_test.cpp
    recognition_test.cpp reports_test.cpp w3c_test.cpp
  LIBRARIES test_grammars)
