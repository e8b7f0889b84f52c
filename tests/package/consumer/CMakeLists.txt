cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(twinparse GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(twinparse)
  # Only to save time: every generated parser reads these.
  target_precompile_headers(twinparse_generated PRIVATE
    <algorithm> <array> <functional> <iostream> <memory> <optional> <span> <string> <vector>)
elseif(SUBDIRECTORY)
  add_subdirectory("${SUBDIRECTORY}" twinparse)
else()
  find_package(twinparse 0.1 REQUIRED ${COMPONENTS})
endif()

set(parts "")
foreach(part twinparse semantics workbench crosscheck cli)
  if(TARGET twinparse::${part})
    string(APPEND parts " ${part}")
  endif()
endforeach()
message(STATUS "Parts:${parts}.")

add_executable(parsing parsing.cpp)
target_link_libraries(parsing PRIVATE twinparse::twinparse)

if(TARGET twinparse::crosscheck)
  add_executable(all_parts EXCLUDE_FROM_ALL all_parts.cpp)
  target_link_libraries(all_parts PRIVATE
    twinparse::twinparse twinparse::semantics twinparse::workbench twinparse::crosscheck)
endif()
