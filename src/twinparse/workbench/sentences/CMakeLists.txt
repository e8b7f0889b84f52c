twinparse_add_sources(workbench costs.cpp enumerator.cpp expander.cpp generator.cpp listing.cpp
  near_miss.cpp sentence_printer.cpp)
