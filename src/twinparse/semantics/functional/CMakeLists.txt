twinparse_add_sources(semantics evaluator.cpp functional.cpp type_checker.cpp types.cpp value.cpp)
