twinparse_add_sources(workbench c_writer.cpp decider.cpp evaluator.cpp machine.cpp matcher.cpp memory.cpp
  plain_scanner.cpp plain_table.cpp scanner.cpp)
