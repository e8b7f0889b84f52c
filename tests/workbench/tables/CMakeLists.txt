twinparse_add_tests(tables SOURCES predictive_trace_test.cpp tables_test.cpp
  LIBRARIES test_grammars nlohmann_json::nlohmann_json pugixml::pugixml)
add_dependencies(tables_tests twinparse_cli)
