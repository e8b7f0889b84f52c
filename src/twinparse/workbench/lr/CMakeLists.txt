twinparse_add_sources(workbench classes.cpp item_sets.cpp lookaheads.cpp plain_grammar.cpp)
