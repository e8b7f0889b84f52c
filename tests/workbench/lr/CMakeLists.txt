twinparse_add_tests(lr SOURCES classes_test.cpp LIBRARIES test_grammars)
