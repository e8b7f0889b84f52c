twinparse_add_library(combinator
  SOURCES calc.cpp combinators.cpp draft.cpp frame_pool.cpp prelin.cpp search.cpp tree_parsers.cpp
  PUBLIC twinparse::syntax)
