twinparse_add_tests(cli_crosscheck SOURCES answers_test.cpp command_test.cpp
  LIBRARIES nlohmann_json::nlohmann_json pugixml::pugixml)
add_dependencies(cli_crosscheck_tests twinparse_cli)
add_dependencies(cli_crosscheck_tests faulty_parser)
target_compile_definitions(cli_crosscheck_tests PRIVATE
  FAULTY_PARSER="$<TARGET_FILE:faulty_parser>")
