twinparse_add_sources(semantics big_integer.cpp integer.cpp numeral.cpp)
