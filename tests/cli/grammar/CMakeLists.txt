twinparse_add_tests(cli_grammar
  SOURCES notation_test.cpp scanned_text_test.cpp sentence_commands_test.cpp
          spelling_options_test.cpp)
add_dependencies(cli_grammar_tests twinparse_cli)
