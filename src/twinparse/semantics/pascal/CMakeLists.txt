twinparse_add_sources(semantics assembler.cpp compiler.cpp expression_compiler.cpp machine.cpp
  pascal.cpp type_checker.cpp variables.cpp)
