twinparse_add_tests(syntax SOURCES source_test.cpp tree_test.cpp LIBRARIES twinparse::syntax)
