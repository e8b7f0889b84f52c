twinparse_add_sources(crosscheck brackets.cpp case_builder.cpp coverage.cpp parallel_tester.cpp
  preflight.cpp refusals.cpp tally.cpp tester.cpp wrapper.cpp)
