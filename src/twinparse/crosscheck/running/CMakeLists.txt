twinparse_add_sources(crosscheck answer_patterns.cpp batch_runner.cpp callable_runner.cpp
  output_pattern.cpp process_runner.cpp)
