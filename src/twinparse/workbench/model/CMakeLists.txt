twinparse_add_sources(workbench automaton.cpp character_classes.cpp character_set.cpp describe.cpp
  first_follow.cpp grammar.cpp grammar_error.cpp literal.cpp loaded_grammar.cpp spelling.cpp)
