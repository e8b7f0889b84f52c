twinparse_add_sources(workbench build_automaton.cpp outline.cpp report_automaton.cpp
  report_grammar.cpp run_bison.cpp writer.cpp)
