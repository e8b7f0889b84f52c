twinparse_add_sources(workbench c_code.cpp)
