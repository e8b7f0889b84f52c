# twinparse_add_parser(TARGET target [PARSER x.y] [SCANNER x.l]
#                      [PREFIX prefix] [STRICT] [WARNINGS_AS_ERRORS] [LANGUAGE C|CXX]
#                      [PARSER_HEADER name] [SCANNER_HEADER name]
#                      [DEFINITIONS name=value...] [FLEX_FLAGS flag...] [BISON_FLAGS flag...])
#
# Generates a parser and a scanner and compiles them into an existing target, whose sources can then
# include "x.tab.h" and "x.lex.h". A conflict that %expect does not announce fails the build.
# docs/reference/cmake.md describes the options. The helpers below read the function's variables.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseParserHeaders.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseParserWarnings.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseReadDirectives.cmake")

# Calls a function once the whole project has been read.
function(_twinparse_at_end function)
  list(JOIN ARGN "]==] [==[" arguments)
  cmake_language(EVAL CODE
    "cmake_language(DEFER DIRECTORY [==[${CMAKE_SOURCE_DIR}]==] CALL ${function} [==[${arguments}]==])")
endfunction()

macro(_twinparse_find_generator package program version file)
  find_package(${package} QUIET)
  if(NOT ${package}_FOUND OR "${${package}_VERSION}" VERSION_LESS ${version})
    set(found "none was found")
    if(${package}_VERSION)
      set(found "${${package}_EXECUTABLE} is ${${package}_VERSION}")
    endif()
    message(FATAL_ERROR "${${file}} needs ${program} ${version} or newer, but ${found}.\n"
      "Install it (Debian, Ubuntu: apt-get install ${program}; macOS: brew install ${program}), "
      "or name it with -D${package}_EXECUTABLE=/path/to/${program}.")
  endif()
endmacro()

function(_twinparse_default variable value)
  if(NOT ${variable})
    set(${variable} "${value}" PARENT_SCOPE)
  endif()
endfunction()

# Makes the path in `variable` absolute.
function(_twinparse_locate variable)
  cmake_path(ABSOLUTE_PATH ${variable} NORMALIZE)
  get_source_file_property(is_generated "${${variable}}" GENERATED)
  if(NOT EXISTS "${${variable}}" AND NOT is_generated)
    message(FATAL_ERROR "twinparse_add_parser: there is no file ${${variable}}")
  endif()
  set(${variable} "${${variable}}" PARENT_SCOPE)
endfunction()

# C for a C grammar in a project or a target that is all C, else C++.
function(_twinparse_choose_language)
  get_target_property(sources ${arg_TARGET} SOURCES)
  if(arg_LANGUAGE)
    set(language ${arg_LANGUAGE})
  elseif(is_cxx_skeleton OR is_cxx_scanner OR NOT CMAKE_C_COMPILER_LOADED)
    set(language CXX)
  elseif(NOT CMAKE_CXX_COMPILER_LOADED
         OR ("${sources};" MATCHES "\\.c;" AND NOT "${sources};" MATCHES "\\.(cc|cpp|cxx|C);"))
    set(language C)
  else()
    set(language CXX)
    if(NOT "${sources};" MATCHES "\\.(cc|cpp|cxx|C);" AND main_file MATCHES "\\.[yl]$")
      message(STATUS "twinparse_add_parser: ${main_file} is compiled as C++. "
        "If its actions are C, add LANGUAGE C.")
    endif()
  endif()
  if(NOT language MATCHES "^(C|CXX)$" OR NOT CMAKE_${language}_COMPILER_LOADED)
    message(FATAL_ERROR "twinparse_add_parser: ${main_file} is to be compiled as ${language}. "
      "That must be C or CXX, and one of the languages in project().")
  endif()
  set(language ${language} PARENT_SCOPE)
  set(extension cpp PARENT_SCOPE)
  if(language MATCHES "^C$")
    set(extension c PARENT_SCOPE)
  endif()
endfunction()

# Each parser gets a `root` of its own. Its `folder` in there mirrors the grammar's, so that
# "json/parser.tab.h" and "yaml/parser.tab.h" tell two of one name apart.
function(_twinparse_make_folder)
  get_target_property(source_dir ${arg_TARGET} SOURCE_DIR)
  get_target_property(binary_dir ${arg_TARGET} BINARY_DIR)
  get_property(stems TARGET ${arg_TARGET} PROPERTY TWINPARSE_PARSERS)
  set_property(TARGET ${arg_TARGET} APPEND PROPERTY TWINPARSE_PARSERS "${stem}")
  set(root "${binary_dir}/${arg_TARGET}.parsers/${stem}")
  list(LENGTH stems number)
  if(stem IN_LIST stems)
    string(APPEND root ".${number}")
  endif()

  set(folder "${root}")
  cmake_path(IS_PREFIX source_dir "${grammar_dir}" is_below)
  if(is_below AND NOT source_dir STREQUAL grammar_dir)
    cmake_path(RELATIVE_PATH grammar_dir BASE_DIRECTORY "${source_dir}" OUTPUT_VARIABLE below)
    string(APPEND folder "/${below}")
  endif()
  # Make does not create folders. If this file is deleted, CMake runs again and does.
  file(CONFIGURE OUTPUT "${folder}/check/origin.txt" CONTENT "@main_file@\n" @ONLY)
  set(root "${root}" PARENT_SCOPE)
  set(folder "${folder}" PARENT_SCOPE)
  set(number ${number} PARENT_SCOPE)
endfunction()

# Makes the name in `variable` a path in the parser's folder, whose own folder exists.
function(_twinparse_place variable)
  cmake_path(ABSOLUTE_PATH ${variable} BASE_DIRECTORY "${folder}" NORMALIZE OUTPUT_VARIABLE path)
  cmake_path(GET path PARENT_PATH directory)
  file(MAKE_DIRECTORY "${directory}")
  set(${variable} "${path}" PARENT_SCOPE)
  set(output_dirs ${output_dirs} "${directory}" PARENT_SCOPE)
endfunction()

# Sets `flags`. The user's come last, so that they win.
function(_twinparse_choose_bison_flags)
  set(flags -Werror=conflicts-sr -Werror=conflicts-rr)
  if(arg_STRICT)
    list(APPEND flags -Wall -Werror)
  endif()
  if("-Wno-error" IN_LIST arg_BISON_FLAGS)  # It would not take back an error that is named.
    list(FILTER flags EXCLUDE REGEX "^-Werror")
  endif()
  if(renames_parser)
    list(APPEND flags -p ${arg_PREFIX})
  endif()
  # The include guard is made of the header's path, which should not depend on where the build is.
  if(BISON_VERSION VERSION_GREATER_EQUAL 3.7 AND NOT CMAKE_BINARY_DIR MATCHES "=")
    list(APPEND flags "--file-prefix-map=${CMAKE_BINARY_DIR}/=")
  endif()
  set(flags ${flags} ${arg_BISON_FLAGS} PARENT_SCOPE)
endfunction()

# Both tools run in the parser's folder, so that the reports and side files of two never meet.
# The flags ride on the program's name because COMPILE_FLAGS is split at every blank.
macro(_twinparse_run_bison)
  _twinparse_find_generator(BISON bison ${bison_version} arg_PARSER)
  _twinparse_choose_bison_flags()
  list(APPEND header_names "${parser_header}" ${location_header})
  _twinparse_place(parser_source)
  _twinparse_place(parser_header)
  list(APPEND generated "${parser_source}" "${parser_header}")
  set(BISON_EXECUTABLE "${BISON_EXECUTABLE}" ${flags})
  if(location_header)  # BISON_TARGET cannot declare a third output.
    cmake_path(GET parser_source PARENT_PATH directory)
    set(location_header "${directory}/${location_header}")
    _twinparse_place(location_header)
    list(APPEND generated "${location_header}")
    add_custom_command(OUTPUT ${generated}
      COMMAND ${BISON_EXECUTABLE} "--defines=${parser_header}" -o "${parser_source}" "${arg_PARSER}"
      DEPENDS "${arg_PARSER}"
      WORKING_DIRECTORY "${folder}"
      COMMENT "[BISON][${name}] Building parser with bison ${BISON_VERSION}"
      VERBATIM)
  else()
    BISON_TARGET(${name} "${arg_PARSER}" "${parser_source}" DEFINES_FILE "${parser_header}")
  endif()
  _twinparse_compile(bison "${parser_source}")
  _twinparse_add_other_names()
endmacro()

macro(_twinparse_run_flex)
  _twinparse_find_generator(FLEX flex 2.6 arg_SCANNER)
  set(flags "")
  if(arg_PREFIX)
    set(flags --prefix=${arg_PREFIX})
  endif()
  if(arg_STRICT)
    _twinparse_check_scanner()
    list(APPEND generated "${folder}/check/passed")
  endif()
  list(APPEND header_names "${scanner_header}")
  _twinparse_place(scanner_source)
  _twinparse_place(scanner_header)
  list(APPEND generated "${scanner_source}" "${scanner_header}")
  set(FLEX_EXECUTABLE "${FLEX_EXECUTABLE}" ${arg_FLEX_FLAGS})
  FLEX_TARGET(${name} "${arg_SCANNER}" "${scanner_source}"
    DEFINES_FILE "${scanner_header}" COMPILE_FLAGS "${flags}")
  if(arg_PARSER)
    set_property(SOURCE "${scanner_source}" APPEND PROPERTY OBJECT_DEPENDS "${parser_header}")
  endif()
  set(renamed "")
  if(renames_parser)  # The scanner's actions still use the parser's old names.
    set(renamed yylval=${arg_PREFIX}lval yylloc=${arg_PREFIX}lloc yyerror=${arg_PREFIX}error)
  endif()
  _twinparse_compile(flex "${scanner_source}" ${renamed})
endmacro()

# Flex only warns of a default rule and only lists backing up, so a script reads what it says.
function(_twinparse_check_scanner)
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/TwinparseCheckScanner.cmake")
  cmake_path(GET arg_SCANNER FILENAME file)
  add_custom_command(OUTPUT "${folder}/check/passed"
    COMMAND "${CMAKE_COMMAND}" "-DFLEX=${FLEX_EXECUTABLE}" "-DFLAGS=${arg_FLEX_FLAGS}"
            "-DSCANNER=${arg_SCANNER}" -P "${script}"
    COMMAND "${CMAKE_COMMAND}" -E touch passed
    DEPENDS "${arg_SCANNER}" "${script}"
    WORKING_DIRECTORY "${folder}/check"
    COMMENT "Checking that ${file} has no default rule and never backs up"
    VERBATIM)
endfunction()

function(_twinparse_compile tool source)
  set(definitions ${arg_DEFINITIONS} ${ARGN})
  set_source_files_properties("${source}" TARGET_DIRECTORY ${arg_TARGET} PROPERTIES
    LANGUAGE ${language}
    SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_DEFINITIONS "${definitions}")
  set(compiler "${CMAKE_${language}_COMPILER_ID}")
  if(compiler MATCHES "^(GNU|Clang|AppleClang)$")
    _twinparse_at_end(_twinparse_set_warnings
      ${arg_TARGET} "${source}" ${tool} ${language} ${compiler} ${arg_WARNINGS_AS_ERRORS})
  endif()
endfunction()

function(_twinparse_attach)
  target_sources(${arg_TARGET} PRIVATE ${generated})
  # The grammar's own folder is there for the headers that its code includes.
  set(include_dirs "${folder}" "${root}" ${output_dirs} "${grammar_dir}" "${scanner_dir}")
  list(REMOVE_DUPLICATES include_dirs)
  foreach(include_dir IN LISTS include_dirs)
    target_include_directories(${arg_TARGET} PUBLIC "$<BUILD_INTERFACE:${include_dir}>")
  endforeach()

  # A custom command serves only the targets of its own directory.
  get_target_property(source_dir ${arg_TARGET} SOURCE_DIR)
  if(NOT source_dir STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    add_custom_target(${arg_TARGET}_parser_${number} DEPENDS ${generated})
    add_dependencies(${arg_TARGET} ${arg_TARGET}_parser_${number})
    set_source_files_properties(${generated} TARGET_DIRECTORY ${arg_TARGET} PROPERTIES GENERATED ON)
  endif()
endfunction()

function(twinparse_add_parser)
  cmake_parse_arguments(PARSE_ARGV 0 arg "STRICT;WARNINGS_AS_ERRORS"
    "TARGET;SCANNER;PARSER;PREFIX;LANGUAGE;PARSER_HEADER;SCANNER_HEADER"
    "DEFINITIONS;FLEX_FLAGS;BISON_FLAGS")
  if(arg_UNPARSED_ARGUMENTS OR NOT TARGET "${arg_TARGET}" OR NOT (arg_PARSER OR arg_SCANNER))
    message(FATAL_ERROR "Usage: twinparse_add_parser(TARGET existing-target SCANNER x.l PARSER x.y)")
  endif()

  foreach(file arg_SCANNER arg_PARSER)
    if(${file})
      _twinparse_locate(${file})
      set(main_file "${${file}}")
    endif()
  endforeach()
  cmake_path(GET main_file STEM LAST_ONLY stem)
  cmake_path(GET main_file PARENT_PATH grammar_dir)
  string(MAKE_C_IDENTIFIER "${stem}" name)
  set(scanner_dir "${grammar_dir}")
  if(arg_SCANNER)
    cmake_path(GET arg_SCANNER PARENT_PATH scanner_dir)
  endif()

  set(bison_version 3.0)  # The first that can fail on a conflict.
  foreach(variable parser_source scanner_source included_header location_header
                   generated header_names output_dirs)
    set(${variable} "")
  endforeach()
  set(parser_header "${arg_PARSER_HEADER}")
  set(scanner_header "${arg_SCANNER_HEADER}")
  _twinparse_read_grammar()
  _twinparse_read_scanner()
  _twinparse_choose_language()
  _twinparse_default(parser_source "${stem}.tab.${extension}")
  _twinparse_default(scanner_source "${stem}.lex.${extension}")
  _twinparse_default(parser_header "${stem}.tab.h")
  _twinparse_default(scanner_header "${stem}.lex.h")
  set(renames_parser FALSE)
  if(arg_PARSER AND arg_PREFIX AND NOT is_cxx_skeleton AND NOT has_own_prefix)
    set(renames_parser TRUE)
  endif()

  _twinparse_make_folder()
  set(CMAKE_CURRENT_BINARY_DIR "${folder}")
  if(arg_PARSER)
    _twinparse_run_bison()
  endif()
  if(arg_SCANNER)
    _twinparse_run_flex()
  endif()
  _twinparse_check_for_stale_headers()
  _twinparse_attach()
endfunction()
