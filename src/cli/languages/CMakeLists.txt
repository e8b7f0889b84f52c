twinparse_add_sources(cli check.cpp compare.cpp input_options.cpp languages.cpp meaning_options.cpp
  outcome.cpp parse.cpp parse_job.cpp run.cpp tokens.cpp trace.cpp)
