cmake_minimum_required(VERSION 3.22)
project(filter LANGUAGES CXX)

find_package(twinparse REQUIRED COMPONENTS crosscheck)
find_package(GTest REQUIRED)

# The two parsers.
add_library(parsers STATIC hand_written.cpp)
target_link_libraries(parsers PUBLIC twinparse::twinparse)
twinparse_add_parser(TARGET parsers SCANNER filter.l PARSER filter.y PREFIX filter_ STRICT)

add_executable(filter main.cpp)
target_link_libraries(filter PRIVATE parsers)

enable_testing()
include(GoogleTest)

# The evidence that they agree, in process.
add_executable(twins_test twins_test.cpp)
target_link_libraries(twins_test PRIVATE parsers twinparse::crosscheck GTest::gtest_main)
target_compile_definitions(twins_test PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
gtest_discover_tests(twins_test)

# The same from outside, which works for a parser in any programming language.
twinparse_add_crosscheck(NAME program_follows_grammar GRAMMAR filter.y SCANNER filter.l
  COMMAND filter OPTIONS --check-grouping --error-at "at byte ([0-9]+)" --count 200)
