twinparse_add_sources(workbench phrases.cpp preprocessor.cpp syntax.cpp tokens.cpp
  unit.cpp)
twinparse_add_reader(workbench c BISON_FLAGS -Wall -Werror)
