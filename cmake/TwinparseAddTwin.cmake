# twinparse_add_twin(TARGET target GRAMMAR x.y [SCANNER x.l] [NAME name] [OPTIONS option...])
#
# Runs `twinparse grammar twin` at build time, and compiles both parsers into the target. If there
# is no such target, it becomes the twin's own program. docs/reference/twin.md has the details.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)

# The header that `grammar twin --name` writes.
function(_twinparse_twin_header name result)
  string(REGEX MATCHALL "[A-Za-z0-9]+" words "${name}")
  list(JOIN words _ stem)
  if(stem STREQUAL "")
    message(FATAL_ERROR "twinparse_add_twin needs a NAME with a letter or a digit, not '${name}'.")
  elseif(stem MATCHES "^[0-9]")
    string(PREPEND stem number_)
  endif()
  string(TOLOWER "${stem}_syntax.h" header)
  set(${result} "${header}" PARENT_SCOPE)
endfunction()

function(twinparse_add_twin)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "TARGET;GRAMMAR;SCANNER;NAME" "OPTIONS")
  if(NOT DEFINED arg_TARGET OR NOT arg_GRAMMAR OR DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Usage: twinparse_add_twin(TARGET target GRAMMAR x.y [SCANNER x.l])")
  endif()
  if(NOT TARGET twinparse::cli)
    _twinparse_lacking(cli lacking)
    message(FATAL_ERROR "twinparse_add_twin needs the program, which needs ${lacking}.")
  endif()
  find_package(BISON 3.6 REQUIRED)
  find_package(FLEX 2.6 REQUIRED)

  cmake_path(ABSOLUTE_PATH arg_GRAMMAR NORMALIZE)
  set(inputs "${arg_GRAMMAR}")
  if(arg_SCANNER)
    cmake_path(ABSOLUTE_PATH arg_SCANNER NORMALIZE)
    list(APPEND inputs "${arg_SCANNER}")
    list(APPEND arg_OPTIONS --scanner "${arg_SCANNER}")
  endif()
  if(NOT DEFINED arg_NAME)
    cmake_path(GET arg_GRAMMAR STEM LAST_ONLY arg_NAME)
    string(REGEX REPLACE "[^-A-Za-z0-9_+.]" "_" arg_NAME "${arg_NAME}")
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${arg_TARGET}_twins/${arg_NAME}")
  _twinparse_twin_header("${arg_NAME}" header)
  set(sources descent.cpp parse.cpp print.cpp text.cpp parser.cpp scanner.cpp)
  if(NOT TARGET ${arg_TARGET})
    add_executable(${arg_TARGET})
    list(APPEND sources main.cpp)
  endif()
  get_property(headers TARGET ${arg_TARGET} PROPERTY TWINPARSE_TWIN_HEADERS)
  if(header IN_LIST headers)
    message(FATAL_ERROR "${arg_TARGET} has a twin with ${header} already. Give this one a NAME.")
  endif()
  set_property(TARGET ${arg_TARGET} APPEND PROPERTY TWINPARSE_TWIN_HEADERS "${header}")

  # The twin's files find each other by standing in one folder. Only one header is on the include
  # path, so that text.h and the like hide neither the user's headers nor another twin's.
  set(src "${folder}/src")
  file(CONFIGURE OUTPUT "${folder}/include/${header}" CONTENT "#include \"../src/${header}\"\n")
  list(APPEND sources "${header}" symbols.h)
  list(TRANSFORM sources PREPEND "${src}/")
  add_custom_command(OUTPUT ${sources}
    COMMAND twinparse::cli grammar twin "${arg_GRAMMAR}" -o "${folder}" --name "${arg_NAME}" --force
      ${arg_OPTIONS}
    COMMAND "${BISON_EXECUTABLE}" -Wnone -o "${src}/parser.cpp" "${folder}/grammar/${arg_NAME}.y"
    COMMAND "${FLEX_EXECUTABLE}" -o "${src}/scanner.cpp" "${folder}/grammar/${arg_NAME}.l"
    DEPENDS twinparse::cli ${inputs}
    COMMENT "Writing the twin of ${arg_NAME}"
    VERBATIM)
  target_sources(${arg_TARGET} PRIVATE ${sources})
  target_include_directories(${arg_TARGET} PUBLIC "$<BUILD_INTERFACE:${folder}/include>")
  target_compile_features(${arg_TARGET} PUBLIC cxx_std_20)
endfunction()
