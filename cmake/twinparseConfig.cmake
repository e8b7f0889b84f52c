# What find_package(twinparse) reads. Every part whose libraries are there is loaded, whichever
# COMPONENTS are named; naming one only makes it an error if it is not.

if(CMAKE_VERSION VERSION_LESS 3.22)
  set(twinparse_FOUND FALSE)
  set(twinparse_NOT_FOUND_MESSAGE "twinparse needs CMake 3.22 or newer.")
  return()
endif()

cmake_policy(VERSION 3.22)
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseAddCrosscheck.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseAddParser.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseAddTwin.cmake")

# A project in another language can still use the program and the functions.
include("${CMAKE_CURRENT_LIST_DIR}/twinparse-cli-targets.cmake")
set(twinparse_cli_FOUND TRUE)
if(CMAKE_CXX_COMPILER_LOADED)
  include(CMakeFindDependencyMacro)
  find_dependency(Threads)
  include("${CMAKE_CURRENT_LIST_DIR}/TwinparseDependencies.cmake")
endif()

function(_twinparse_load part)
  set(lacking "C++ among the project's languages")
  if(CMAKE_CXX_COMPILER_LOADED)
    _twinparse_lacking(${part} lacking)
  endif()
  if(lacking)
    set(twinparse_${part}_FOUND FALSE PARENT_SCOPE)
    set(twinparse_${part}_LACKS "${lacking}" PARENT_SCOPE)
    if(CMAKE_CXX_COMPILER_LOADED AND NOT twinparse_FIND_QUIETLY)
      message(STATUS "twinparse::${part} is left out: it needs ${lacking}")
    endif()
  else()
    include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/twinparse-${part}-targets.cmake")
    set(twinparse_${part}_FOUND TRUE PARENT_SCOPE)
  endif()
endfunction()

foreach(_twinparse_part twinparse semantics workbench crosscheck)
  _twinparse_load(${_twinparse_part})
endforeach()

foreach(_twinparse_part IN LISTS twinparse_FIND_COMPONENTS)
  if(twinparse_${_twinparse_part}_FOUND OR NOT twinparse_FIND_REQUIRED_${_twinparse_part})
    continue()
  endif()
  set(twinparse_FOUND FALSE)
  if(twinparse_${_twinparse_part}_LACKS)
    set(twinparse_NOT_FOUND_MESSAGE
      "twinparse::${_twinparse_part} needs ${twinparse_${_twinparse_part}_LACKS}.")
  else()
    set(twinparse_NOT_FOUND_MESSAGE "There is no component ${_twinparse_part}. \
The components are twinparse, semantics, workbench, crosscheck and cli.")
  endif()
endforeach()
unset(_twinparse_part)
