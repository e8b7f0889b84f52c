# How the headers that twinparse_add_parser generates are found. These read its variables.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)

# Writes a header `name` into `directory` that stands for the parser's.
function(_twinparse_forward directory name)
  cmake_path(ABSOLUTE_PATH name BASE_DIRECTORY "${directory}" NORMALIZE)
  cmake_path(GET name PARENT_PATH parent)
  cmake_path(RELATIVE_PATH parser_header BASE_DIRECTORY "${parent}" OUTPUT_VARIABLE header)
  cmake_path(IS_PREFIX directory "${name}" is_inside)
  if(is_inside)
    file(CONFIGURE OUTPUT "${name}" CONTENT "#include \"@header@\"\n" @ONLY)
  endif()
endfunction()

# The parser's header also answers to the names that a Makefile would give it, such as parser.hh, and
# to the one in api.header.include.
function(_twinparse_add_other_names)
  set(directory "${folder}/other-names")
  foreach(ending h hh hpp hxx tab.h tab.hh tab.hpp tab.hxx)
    _twinparse_forward("${directory}" "${stem}.${ending}")
  endforeach()
  if(included_header)
    _twinparse_forward("${directory}" "${included_header}")
  endif()
  _twinparse_at_end(_twinparse_search_last ${arg_TARGET} "${stem}" "${directory}"
    "${CMAKE_${language}_COMPILER_ID}")
endfunction()

# Those names must not hide a header of the project or the system: think of a grammar math.y. Nor may
# they pick one of two grammars of one name.
function(_twinparse_search_last target stem directory compiler)
  get_property(stems TARGET ${target} PROPERTY TWINPARSE_PARSERS)
  list(FIND stems "${stem}" first)
  list(REMOVE_AT stems ${first})
  if(compiler MATCHES "GNU|Clang" AND NOT stem IN_LIST stems)
    target_compile_options(${target} PUBLIC
      "$<BUILD_INTERFACE:$<$<COMPILE_LANGUAGE:C,CXX>:-idirafter${directory}>>")
  endif()
endfunction()

function(_twinparse_warn_of_stale file)
  message(WARNING "twinparse_add_parser: ${file} has the name of a generated header, and the sources "
    "beside it include it in place of that one. If it is left from an earlier build, delete it.")
endfunction()

# A compiler looks beside the including file first, whatever the include path says.
function(_twinparse_check_for_stale_headers)
  get_target_property(source_dir ${arg_TARGET} SOURCE_DIR)
  get_target_property(sources ${arg_TARGET} SOURCES)
  set(directories "${grammar_dir}" "${scanner_dir}" "${source_dir}")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${source_dir}" NORMALIZE)
    cmake_path(GET source PARENT_PATH directory)
    if(NOT directory MATCHES "\\.parsers/")
      list(APPEND directories "${directory}")
    endif()
  endforeach()
  list(REMOVE_DUPLICATES directories)

  set(customary y.tab.h y.tab.hh y.tab.hpp ${included_header})
  foreach(ending h hh hpp hxx tab.h tab.hh tab.hpp tab.hxx)
    list(APPEND customary "${stem}.${ending}")
  endforeach()
  list(REMOVE_ITEM customary ${header_names} "")
  foreach(directory IN LISTS directories)
    foreach(name IN LISTS header_names customary)
      set(file "${directory}/${name}")
      if(NOT EXISTS "${file}" OR IS_ABSOLUTE "${name}")
        continue()
      endif()
      # Under a customary name, the file may well be the project's own.
      file(STRINGS "${file}" mark LIMIT_INPUT 200 REGEX "made by GNU Bison")
      if(name IN_LIST header_names OR (mark AND arg_PARSER))
        _twinparse_warn_of_stale("${file}")
      endif()
    endforeach()
  endforeach()
endfunction()
