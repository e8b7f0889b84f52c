twinparse_add_sources(crosscheck text.cpp)
