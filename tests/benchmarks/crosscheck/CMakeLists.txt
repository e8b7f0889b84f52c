add_executable(crosscheck_benchmark EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(crosscheck_benchmark PRIVATE
  faulty_parsers fmt::fmt test_harness twinparse::languages twinparse::workbench)
target_compile_definitions(crosscheck_benchmark PRIVATE FAULTY_PARSER="$<TARGET_FILE:faulty_parser>")
add_dependencies(crosscheck_benchmark faulty_parser)
twinparse_set_options(crosscheck_benchmark)
