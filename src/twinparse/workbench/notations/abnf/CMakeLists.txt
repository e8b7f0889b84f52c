twinparse_add_sources(workbench reader.cpp)
twinparse_add_scanner(workbench abnf)
