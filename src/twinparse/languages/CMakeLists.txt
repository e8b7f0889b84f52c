twinparse_add_library(languages
  SOURCES advice.cpp combinator_engine.cpp compare.cpp difference_report.cpp
          error_notes.cpp language.cpp pascal_advice.cpp pascal_comments.cpp pascal_refusals.cpp
          prefixes.cpp samples.cpp shrink.cpp survey.cpp table.cpp
  PUBLIC twinparse::print
  PRIVATE twinparse::combinator twinparse::generated twinparse::reference Threads::Threads)
