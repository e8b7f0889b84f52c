twinparse_add_tests(cli_repl SOURCES repl_test.cpp LIBRARIES util)
add_dependencies(cli_repl_tests twinparse_cli)
