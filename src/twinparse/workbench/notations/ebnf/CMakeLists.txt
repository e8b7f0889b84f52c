twinparse_add_sources(workbench blackboard.cpp misreadings.cpp reader.cpp report_habits.cpp
  two_readings.cpp typography.cpp warnings.cpp writer.cpp)
twinparse_add_reader(workbench ebnf STRICT)
