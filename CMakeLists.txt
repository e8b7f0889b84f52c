cmake_minimum_required(VERSION 3.22)
project(twinparse VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Two parsers for one language, and the evidence that they agree")

option(TWINPARSE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TWINPARSE_WARNINGS_AS_ERRORS "Fail on a compiler warning" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
endif()

include(cmake/TwinparseAddParser.cmake)
include(cmake/ProjectTargets.cmake)

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

add_subdirectory(src/twinparse/syntax)
add_subdirectory(src/twinparse/combinator)
add_subdirectory(src/twinparse/generated)
add_subdirectory(src/twinparse/reference)
add_subdirectory(src/twinparse/print)
add_subdirectory(src/twinparse/languages)
add_subdirectory(src/twinparse/semantics)
add_subdirectory(src/twinparse/workbench)
add_subdirectory(src/twinparse/crosscheck)
add_subdirectory(src/cli)

if(TWINPARSE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
