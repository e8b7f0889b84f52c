twinparse_add_tests(manual SOURCES manual_test.cpp)
add_dependencies(manual_tests twinparse_cli)
