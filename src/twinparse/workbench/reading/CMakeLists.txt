twinparse_add_sources(workbench load.cpp write.cpp)
