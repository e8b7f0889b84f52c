twinparse_add_sources(cli crosscheck.cpp)
