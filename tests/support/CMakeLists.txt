twinparse_add_tests(support SOURCES support_test.cpp LIBRARIES twinparse::support)
