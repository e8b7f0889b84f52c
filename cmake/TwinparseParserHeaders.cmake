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

# Sets `result` to the names that a Makefile would give the parser's header, such as parser.hh, and the
# one in api.header.include.
function(_twinparse_customary_names result)
  set(names "")
  foreach(ending h hh hpp hxx tab.h tab.hh tab.hpp tab.hxx)
    list(APPEND names "${stem}.${ending}")
  endforeach()
  set(${result} ${names} ${included_header} PARENT_SCOPE)
endfunction()

# The header also answers to those, and to PARSER_HEADER if the grammar's own %defines has won.
function(_twinparse_add_other_names)
  set(directory "${folder}/other-names")
  _twinparse_customary_names(customary)
  foreach(other IN LISTS customary arg_PARSER_HEADER)
    _twinparse_forward("${directory}" "${other}")
  endforeach()
  _twinparse_forward("${directory}/yacc" y.tab.h)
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
  if(compiler MATCHES "GNU|Clang" AND NOT stems)  # y.tab.h can only mean the target's one parser.
    target_compile_options(${target} PRIVATE "$<$<COMPILE_LANGUAGE:C,CXX>:-idirafter${directory}/yacc>")
  endif()
endfunction()

function(_twinparse_warn_of_stale file)
  message(WARNING "twinparse_add_parser: ${file} has the name of a generated header, and sources "
    "may include it in place of that one. If it is left from an earlier build, delete it.")
endfunction()

# Sets `result` to the folders of the target's own sources and headers. A compiler looks beside the
# including file first, whatever the include path says.
function(_twinparse_searched_folders target result)
  get_target_property(source_dir ${target} SOURCE_DIR)
  get_property(sources TARGET ${target} PROPERTY SOURCES)
  get_property(directories TARGET ${target} PROPERTY INCLUDE_DIRECTORIES)
  list(TRANSFORM directories REPLACE "^\\$<BUILD_INTERFACE:(.*)>$" "\\1")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${source_dir}" NORMALIZE)
    cmake_path(GET source PARENT_PATH directory)
    list(APPEND directories "${directory}")
  endforeach()
  list(FILTER directories EXCLUDE REGEX "\\.parsers/")
  list(APPEND directories "${source_dir}")
  list(REMOVE_DUPLICATES directories)
  set(${result} "${directories}" PARENT_SCOPE)
endfunction()

# To be called when the target has all its sources. A file with one of the `customary` names may well
# be the project's own, so it counts only if Bison made it.
function(_twinparse_find_stale_headers target)
  cmake_parse_arguments(PARSE_ARGV 1 names "" "" "GENERATED;CUSTOMARY")
  _twinparse_searched_folders(${target} directories)
  foreach(directory IN LISTS directories)
    foreach(name IN LISTS names_GENERATED names_CUSTOMARY)
      set(file "${directory}/${name}")
      if(NOT EXISTS "${file}" OR IS_ABSOLUTE "${name}")
        continue()
      endif()
      file(STRINGS "${file}" mark LIMIT_INPUT 200 REGEX "made by GNU Bison")
      if(name IN_LIST names_GENERATED OR mark)
        _twinparse_warn_of_stale("${file}")
      endif()
    endforeach()
  endforeach()
endfunction()

function(_twinparse_check_for_stale_headers)
  set(customary "")
  if(arg_PARSER)
    _twinparse_customary_names(customary)
    list(PREPEND customary y.tab.h y.tab.hh y.tab.hpp)
    list(REMOVE_ITEM customary ${header_names})
  endif()
  _twinparse_at_end(_twinparse_find_stale_headers
    ${arg_TARGET} GENERATED ${header_names} CUSTOMARY ${customary})
endfunction()
