twinparse_add_sources(workbench chart.cpp concrete_tree.cpp derivation.cpp forest.cpp
  grammar_parser.cpp recognizer.cpp
  refusal.cpp resolved_grammar.cpp text_parser.cpp trace.cpp variants.cpp words.cpp)
