twinparse_add_sources(workbench actions.cpp byte_class.cpp dfa.cpp flex_file.cpp keywords.cpp
  pattern.cpp samples.cpp scanner.cpp)
