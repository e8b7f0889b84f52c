twinparse_add_sources(crosscheck actions.cpp byte_class.cpp c_code.cpp dfa.cpp flex_file.cpp
  keywords.cpp pattern.cpp samples.cpp scanner.cpp)
