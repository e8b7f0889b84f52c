twinparse_add_sources(workbench byte_class.cpp dfa.cpp flex_file.cpp pattern.cpp rule_automaton.cpp)
