twinparse_add_sources(workbench document.cpp fold.cpp layout.cpp misreadings.cpp reader.cpp
  warnings.cpp writer.cpp)
twinparse_add_parser(TARGET twinparse_workbench STRICT PREFIX twinparse_ebnf_
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/ebnf.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/ebnf.y")
