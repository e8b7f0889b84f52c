twinparse_add_sources(workbench character_table.cpp chart.cpp concrete_tree.cpp derivation.cpp
  forest.cpp recognizer.cpp resolved_grammar.cpp trace.cpp variants.cpp words.cpp)
