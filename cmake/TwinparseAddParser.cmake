# twinparse_add_parser(TARGET target PARSER x.y [SCANNER x.l]
#                      [PREFIX prefix] [STRICT] [LANGUAGE C|CXX]
#                      [PARSER_HEADER name] [SCANNER_HEADER name]
#                      [DEFINITIONS name=value...] [FLEX_FLAGS flag...] [BISON_FLAGS flag...])
#
# Generates a parser and a scanner and compiles them into an existing target, whose sources can then
# include "x.tab.h" and "x.lex.h". A conflict that %expect does not announce fails the build.
# docs/reference/cmake.md describes the options. The helpers below read the function's variables.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)
include("${CMAKE_CURRENT_LIST_DIR}/TwinparseReadDirectives.cmake")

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
  elseif(is_cxx_skeleton OR NOT CMAKE_C_COMPILER_LOADED)
    set(language CXX)
  elseif(NOT CMAKE_CXX_COMPILER_LOADED
         OR ("${sources};" MATCHES "\\.c;" AND NOT "${sources};" MATCHES "\\.(cc|cpp|cxx|C);"))
    set(language C)
  else()
    set(language CXX)
  endif()
  if(NOT language MATCHES "^(C|CXX)$" OR NOT CMAKE_${language}_COMPILER_LOADED)
    message(FATAL_ERROR "twinparse_add_parser: ${arg_PARSER} is to be compiled as ${language}. "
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
  file(CONFIGURE OUTPUT "${folder}/check/origin.txt" CONTENT "@arg_PARSER@\n" @ONLY)
  set(root "${root}" PARENT_SCOPE)
  set(folder "${folder}" PARENT_SCOPE)
  set(number ${number} PARENT_SCOPE)
endfunction()

# Both tools run in the parser's folder, so that the reports and side files of two never meet.
# The user's flags ride on the program's name because COMPILE_FLAGS is split at every blank.
macro(_twinparse_run_bison)
  _twinparse_find_generator(BISON bison ${bison_version} arg_PARSER)
  set(flags "-Werror=conflicts-sr -Werror=conflicts-rr")
  if(arg_STRICT)
    string(APPEND flags " -Wall -Werror")
  endif()
  if(renames_parser)
    string(APPEND flags " -p ${arg_PREFIX}")
  endif()
  set(CMAKE_CURRENT_BINARY_DIR "${folder}")
  set(BISON_EXECUTABLE "${BISON_EXECUTABLE}" ${arg_BISON_FLAGS})
  BISON_TARGET(${name} "${arg_PARSER}" "${folder}/${parser_source}"
    DEFINES_FILE "${folder}/${parser_header}" COMPILE_FLAGS "${flags}")
  list(APPEND generated ${BISON_${name}_OUTPUTS})
  _twinparse_compile("${folder}/${parser_source}")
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
  set(FLEX_EXECUTABLE "${FLEX_EXECUTABLE}" ${arg_FLEX_FLAGS})
  FLEX_TARGET(${name} "${arg_SCANNER}" "${folder}/${scanner_source}"
    DEFINES_FILE "${folder}/${scanner_header}" COMPILE_FLAGS "${flags}")
  ADD_FLEX_BISON_DEPENDENCY(${name} ${name})
  list(APPEND generated ${FLEX_${name}_OUTPUTS})
  set(renamed "")
  if(renames_parser)  # The scanner's actions still use the parser's old names.
    set(renamed yylval=${arg_PREFIX}lval yylloc=${arg_PREFIX}lloc yyerror=${arg_PREFIX}error)
  endif()
  _twinparse_compile("${folder}/${scanner_source}" ${renamed})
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

function(_twinparse_compile source)
  set(definitions ${arg_DEFINITIONS} ${ARGN})
  set_source_files_properties("${source}" TARGET_DIRECTORY ${arg_TARGET} PROPERTIES
    LANGUAGE ${language}
    SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_DEFINITIONS "${definitions}"
    COMPILE_OPTIONS "$<$<${language}_COMPILER_ID:GNU,Clang,AppleClang>:-w>")
endfunction()

function(_twinparse_attach)
  target_sources(${arg_TARGET} PRIVATE ${generated})
  # The grammar's own folder is there for the headers that its code includes.
  foreach(include_dir "${folder}" "${root}" "${grammar_dir}" "${scanner_dir}")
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
  cmake_parse_arguments(PARSE_ARGV 0 arg "STRICT"
    "TARGET;SCANNER;PARSER;PREFIX;LANGUAGE;PARSER_HEADER;SCANNER_HEADER"
    "DEFINITIONS;FLEX_FLAGS;BISON_FLAGS")
  if(arg_UNPARSED_ARGUMENTS OR NOT TARGET "${arg_TARGET}" OR NOT arg_PARSER)
    message(FATAL_ERROR "Usage: twinparse_add_parser(TARGET existing-target SCANNER x.l PARSER x.y)")
  endif()

  _twinparse_locate(arg_PARSER)
  cmake_path(GET arg_PARSER STEM LAST_ONLY stem)
  cmake_path(GET arg_PARSER PARENT_PATH grammar_dir)
  string(MAKE_C_IDENTIFIER "${stem}" name)
  set(scanner_dir "${grammar_dir}")
  if(arg_SCANNER)
    _twinparse_locate(arg_SCANNER)
    cmake_path(GET arg_SCANNER PARENT_PATH scanner_dir)
  endif()

  set(bison_version 3.0)  # The first that can fail on a conflict.
  set(parser_source "")
  set(scanner_source "")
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
  if(arg_PREFIX AND NOT is_cxx_skeleton AND NOT has_own_prefix)
    set(renames_parser TRUE)
  endif()

  _twinparse_make_folder()
  set(generated "")
  _twinparse_run_bison()
  if(arg_SCANNER)
    _twinparse_run_flex()
  endif()
  _twinparse_attach()
endfunction()
