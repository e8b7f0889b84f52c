twinparse_add_sources(workbench reader.cpp syntax.cpp)
twinparse_add_reader(workbench happy)
