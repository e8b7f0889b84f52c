twinparse_add_sources(crosscheck covering.cpp near_misses.cpp operators.cpp random.cpp stream.cpp)
