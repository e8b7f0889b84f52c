twinparse_add_sources(crosscheck batch_runner.cpp callable_runner.cpp process_runner.cpp
  reject_pattern.cpp)
