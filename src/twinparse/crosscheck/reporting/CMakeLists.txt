twinparse_add_sources(crosscheck json.cpp junit.cpp plain.cpp)
