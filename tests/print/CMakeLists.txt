twinparse_add_tests(print
  SOURCES diagnostics_test.cpp tree_printers_test.cpp
  LIBRARIES twinparse::print nlohmann_json::nlohmann_json)
