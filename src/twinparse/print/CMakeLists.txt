twinparse_add_library(print
  SOURCES diagnostics.cpp dot.cpp drawing.cpp json.cpp output.cpp sexp.cpp
  PUBLIC twinparse::syntax)
