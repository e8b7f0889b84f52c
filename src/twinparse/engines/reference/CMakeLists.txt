twinparse_add_library(reference
  SOURCES descent.cpp descent_trace.cpp scanner.cpp
          ab.cpp ab_left.cpp arith.cpp calc.cpp d.cpp f.cpp lua.cpp lua_scanner.cpp pascal.cpp plus.cpp
          prelin.cpp seq.cpp ty.cpp ty_left.cpp ty_prefix.cpp
  PUBLIC twinparse::syntax)

# As in the Bison engine: comparisons are predicted better than a jump through a table.
target_compile_options(twinparse_reference PRIVATE -fno-jump-tables)
