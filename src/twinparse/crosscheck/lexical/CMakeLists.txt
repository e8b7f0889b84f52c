twinparse_add_sources(crosscheck lexical.cpp odd_texts.cpp pattern_texts.cpp sites.cpp)
