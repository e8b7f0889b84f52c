twinparse_add_sources(workbench reader.cpp writer.cpp)
twinparse_add_scanner(workbench w3c)
