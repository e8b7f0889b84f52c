twinparse_add_tests(workbench
  SOURCES
    grammars.cpp
    random_grammars_test.cpp
  LIBRARIES twinparse::workbench)
add_dependencies(workbench_tests twinparse_cli)
