twinparse_add_tests(workbench
  SOURCES
    analysis_test.cpp
    bison_test.cpp
    ebnf_test.cpp
    grammars.cpp
    own_grammars_test.cpp
    random_grammars_test.cpp
    rewriting_test.cpp
    sentence_commands_test.cpp
  LIBRARIES twinparse::languages twinparse::workbench pugixml::pugixml)
add_dependencies(workbench_tests twinparse_cli)
