add_library(faulty_parsers STATIC faulty/calc.cpp faulty/faults.cpp faulty/pascal.cpp)
target_include_directories(faulty_parsers PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(faulty_parsers PUBLIC twinparse::crosscheck)
twinparse_set_options(faulty_parsers)

add_executable(faulty_parser faulty/main.cpp)
target_link_libraries(faulty_parser PRIVATE faulty_parsers)
twinparse_set_options(faulty_parser)

twinparse_add_tests(crosscheck
  SOURCES causes_test.cpp coverage_test.cpp built_pairs_test.cpp lexical_test.cpp library_test.cpp texts_test.cpp
  LIBRARIES faulty_parsers twinparse::languages nlohmann_json::nlohmann_json)
target_compile_definitions(crosscheck_tests PRIVATE FAULTY_PARSER="$<TARGET_FILE:faulty_parser>"
  CXX_COMPILER="${CMAKE_CXX_COMPILER}")
add_dependencies(crosscheck_tests faulty_parser twinparse_cli)
