twinparse_add_sources(workbench reader.cpp syntax.cpp)
twinparse_add_parser(TARGET twinparse_workbench PREFIX twinparse_happy_
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/happy.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/happy.y")
