twinparse_add_sources(semantics checker.cpp labels.cpp lua.cpp)
