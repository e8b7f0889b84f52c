twinparse_add_tests(cli SOURCES commands_test.cpp limits_test.cpp manual_test.cpp)
add_dependencies(cli_tests twinparse_cli)
