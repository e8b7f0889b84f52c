twinparse_add_library(semantics
  SOURCES meaning.cpp
  PUBLIC twinparse::syntax
  PRIVATE fmt::fmt twinparse::gmp)
twinparse_add_folders(core numbers calc functional pascal lua)
