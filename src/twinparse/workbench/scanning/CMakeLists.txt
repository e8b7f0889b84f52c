twinparse_add_sources(workbench scanner.cpp)
