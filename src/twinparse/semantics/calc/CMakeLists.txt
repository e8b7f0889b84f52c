twinparse_add_sources(semantics calc.cpp functions.cpp number.cpp)
