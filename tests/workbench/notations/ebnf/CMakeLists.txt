# The hand-written twin of the EBNF reader, which the fuzz target uses too.
add_library(ebnf_twin STATIC reference_parser.cpp reference_scanner.cpp)
target_include_directories(ebnf_twin PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(ebnf_twin PUBLIC twinparse::workbench)
twinparse_set_options(ebnf_twin)

twinparse_add_tests(ebnf_notation SOURCES ebnf_test.cpp LIBRARIES ebnf_twin test_grammars)
add_dependencies(ebnf_notation_tests twinparse_cli)
