twinparse_add_tests(workbench SOURCES random_grammars_test.cpp LIBRARIES test_grammars)
twinparse_add_folders(model notations/bison notations/ebnf reading
  analysis spelling texts rewriting diagram)
twinparse_add_folders(lr conflicts tables)
twinparse_add_folders(scanning)
