twinparse_add_sources(workbench phrases.cpp preprocessor.cpp syntax.cpp tokens.cpp
  unit.cpp)
twinparse_add_parser(TARGET twinparse_workbench PREFIX twinparse_c_ WARNINGS_AS_ERRORS
  BISON_FLAGS -Wall -Werror
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/c.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/c.y")
