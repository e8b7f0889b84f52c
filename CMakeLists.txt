cmake_minimum_required(VERSION 3.22)
project(twinparse VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Two parsers for one language, and the evidence that they agree")

option(TWINPARSE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TWINPARSE_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(TWINPARSE_UNITY_BUILD "Compile the files of each folder together" ON)
option(TWINPARSE_WARNINGS_AS_ERRORS "Fail on a compiler warning" ${PROJECT_IS_TOP_LEVEL})
option(TWINPARSE_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
elseif(NOT TWINPARSE_BUILD_TESTS AND NOT TWINPARSE_INSTALL)
  # A project that embeds twinparse builds only what it links.
  set_directory_properties(PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

include(cmake/TwinparseAddCrosscheck.cmake)
include(cmake/TwinparseAddParser.cmake)
include(cmake/ProjectTargets.cmake)

find_package(Threads REQUIRED)
include(cmake/TwinparseDependencies.cmake)
find_package(CLI11 QUIET)
find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(EDIT QUIET IMPORTED_TARGET libedit)
endif()

add_subdirectory(src/twinparse/syntax)
add_subdirectory(src/twinparse/combinator)
add_subdirectory(src/twinparse/generated)
add_subdirectory(src/twinparse/reference)
add_subdirectory(src/twinparse/print)
add_subdirectory(src/twinparse/languages)

add_library(twinparse_twinparse INTERFACE)
add_library(twinparse::twinparse ALIAS twinparse_twinparse)
set_target_properties(twinparse_twinparse PROPERTIES EXPORT_NAME twinparse)
target_link_libraries(twinparse_twinparse INTERFACE twinparse::languages)

twinparse_add_part(src/twinparse/semantics)
twinparse_add_part(src/twinparse/workbench)
twinparse_add_part(src/twinparse/crosscheck)
twinparse_add_part(src/cli)

if(TWINPARSE_INSTALL)
  include(cmake/Install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Packages.cmake)
  endif()
endif()

if(TWINPARSE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(TWINPARSE_BUILD_BENCHMARKS)
  add_subdirectory(tests/benchmarks)
endif()
