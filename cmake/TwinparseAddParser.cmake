# twinparse_add_parser(TARGET target SCANNER x.l PARSER x.y
#                      [PREFIX prefix] [STRICT] [DEFINITIONS name=value...]
#                      [FLEX_FLAGS flag...] [BISON_FLAGS flag...])
#
# Generates a scanner and a parser as C++ and compiles them into an existing target, whose sources
# can then include "x.tab.h". A conflict that %expect does not announce fails the build.
#
#   PREFIX       replaces "yy" in the scanner's symbols
#   STRICT       also fails on any warning, on a reachable default rule and on backing up
#   DEFINITIONS  are macros for the two generated files alone

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)

macro(_twinparse_find_generator package program version)
  find_package(${package} QUIET)
  if(NOT ${package}_FOUND OR ${package}_VERSION VERSION_LESS ${version})
    set(found "none was found")
    if(${package}_FOUND)
      set(found "${${package}_EXECUTABLE} is ${${package}_VERSION}")
    endif()
    message(FATAL_ERROR "twinparse needs ${program} ${version} or newer, but ${found}. "
      "Install it (Debian, Ubuntu: apt-get install ${program}; macOS: brew install ${program}), "
      "or name it with -D${package}_EXECUTABLE=/path/to/${program}.")
  endif()
endmacro()

# Flex only warns of a default rule and only lists backing up, so a script reads what it says.
function(_twinparse_check_scanner target scanner folder flags)
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/TwinparseCheckScanner.cmake")
  cmake_path(GET scanner FILENAME name)
  add_custom_command(OUTPUT "${folder}/scanner.checked"
    COMMAND "${CMAKE_COMMAND}" "-DFLEX=${FLEX_EXECUTABLE}" "-DFLAGS=${flags}"
            "-DSCANNER=${scanner}" -P "${script}"
    COMMAND "${CMAKE_COMMAND}" -E touch scanner.checked
    DEPENDS "${scanner}" "${script}"
    WORKING_DIRECTORY "${folder}"
    COMMENT "Checking that ${name} has no default rule and never backs up"
    VERBATIM)
  target_sources(${target} PRIVATE "${folder}/scanner.checked")
endfunction()

function(twinparse_add_parser)
  cmake_parse_arguments(PARSE_ARGV 0 arg
    "STRICT" "TARGET;SCANNER;PARSER;PREFIX" "DEFINITIONS;FLEX_FLAGS;BISON_FLAGS")
  if(arg_UNPARSED_ARGUMENTS OR NOT TARGET "${arg_TARGET}" OR NOT arg_SCANNER OR NOT arg_PARSER)
    message(FATAL_ERROR "Usage: twinparse_add_parser(TARGET existing-target SCANNER x.l PARSER x.y)")
  endif()
  _twinparse_find_generator(FLEX flex 2.6)
  _twinparse_find_generator(BISON bison 3.8)

  cmake_path(ABSOLUTE_PATH arg_SCANNER NORMALIZE)
  cmake_path(ABSOLUTE_PATH arg_PARSER NORMALIZE)
  cmake_path(GET arg_PARSER STEM stem)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${arg_TARGET}.parsers/${stem}")
  file(MAKE_DIRECTORY "${folder}")

  list(APPEND arg_BISON_FLAGS -Werror=conflicts-sr -Werror=conflicts-rr)
  if(arg_PREFIX)
    list(APPEND arg_FLEX_FLAGS --prefix=${arg_PREFIX})
  endif()
  list(JOIN arg_FLEX_FLAGS " " flex_flags)
  if(arg_STRICT)
    list(APPEND arg_BISON_FLAGS -Wall -Werror)
    _twinparse_check_scanner(${arg_TARGET} "${arg_SCANNER}" "${folder}" "${flex_flags}")
  endif()
  list(JOIN arg_BISON_FLAGS " " bison_flags)

  # Both macros run their tool in this folder. Reports and side files of two parsers must not meet.
  set(CMAKE_CURRENT_BINARY_DIR "${folder}")
  BISON_TARGET(${stem} "${arg_PARSER}" "${folder}/${stem}.tab.cpp"
    DEFINES_FILE "${folder}/${stem}.tab.h" COMPILE_FLAGS "${bison_flags}")
  FLEX_TARGET(${stem} "${arg_SCANNER}" "${folder}/${stem}.lex.cpp" COMPILE_FLAGS "${flex_flags}")
  ADD_FLEX_BISON_DEPENDENCY(${stem} ${stem})

  set(generated ${BISON_${stem}_OUTPUTS} ${FLEX_${stem}_OUTPUTS})
  set_source_files_properties(${generated} PROPERTIES
    COMPILE_DEFINITIONS "${arg_DEFINITIONS}"
    COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-w>")
  target_sources(${arg_TARGET} PRIVATE ${generated})
  target_include_directories(${arg_TARGET} PUBLIC "$<BUILD_INTERFACE:${folder}>")
endfunction()
