cmake_minimum_required(VERSION 3.16)
project(parsers LANGUAGES C CXX)
find_package(twinparse REQUIRED)

# An unprefixed scanner and parser beside twinparse's.
add_executable(host host.cpp)
target_link_libraries(host PRIVATE twinparse::twinparse)
twinparse_add_parser(TARGET host SCANNER numbers.l PARSER sum/parser.y
  PARSER_HEADER parser.tab.h SCANNER_HEADER numbers.h)

# Three parsers in one C program, added from another directory.
add_executable(trio trio.c)
add_subdirectory(wiring)
