twinparse_add_sources(workbench blackboard.cpp misreadings.cpp reader.cpp report_habits.cpp
  two_readings.cpp warnings.cpp writer.cpp)
twinparse_add_parser(TARGET twinparse_workbench STRICT PREFIX twinparse_ebnf_
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/ebnf.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/ebnf.y")
