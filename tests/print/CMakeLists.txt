twinparse_add_tests(print
  SOURCES diagnostics_test.cpp source_printer_test.cpp tree_printers_test.cpp
  LIBRARIES twinparse::languages nlohmann_json::nlohmann_json)
