twinparse_add_sources(workbench load.cpp notation.cpp recognition.cpp write.cpp)
twinparse_add_scanner(workbench signs)
