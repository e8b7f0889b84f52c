twinparse_add_sources(workbench c_code.cpp phrases.cpp preprocessor.cpp syntax.cpp tokens.cpp
  unit.cpp)
twinparse_add_parser(TARGET twinparse_workbench PREFIX twinparse_c_ BISON_FLAGS -Wall -Werror
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/c.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/c.y")
