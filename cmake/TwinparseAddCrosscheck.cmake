# twinparse_add_crosscheck(NAME name GRAMMAR x.y COMMAND word... [COMMAND word...]
#                          [SCANNER x.l] [KEYWORDS file...] [WORDS file] [KNOWN file]
#                          [WORKING_DIRECTORY folder] [OPTIONS option...])
#
# Adds a CTest test that runs `twinparse crosscheck`. docs/reference/cmake.md describes the options.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)

# Adds a word of COMMAND to the line for sh that is in `variable`.
function(_twinparse_extend_line variable word)
  set(is_first FALSE)
  if("${${variable}}" STREQUAL "")
    set(is_first TRUE)
  else()
    string(APPEND ${variable} " ")
  endif()

  string(REGEX MATCH "^[^ ]+" program "${word}")
  if(is_first AND TARGET "${program}")
    get_target_property(type ${program} TYPE)
    if(type STREQUAL "EXECUTABLE")
      string(LENGTH "${program}" length)
      string(SUBSTRING "${word}" ${length} -1 rest)
      set(word "$<TARGET_FILE:${program}>${rest}")
    endif()
  endif()

  if(is_first AND word MATCHES " " AND NOT EXISTS "${word}")  # A whole line.
    string(REGEX REPLACE "(^| )(\\$<TARGET_FILE:[^>]+>)" "\\1\"\\2\"" word "${word}")
  elseif(word MATCHES "\\$<")
    set(word "\"${word}\"")
  elseif(NOT word MATCHES "^([-A-Za-z0-9_./=:+]|{})+$")
    string(REPLACE "'" "'\\''" word "${word}")
    set(word "'${word}'")
  endif()
  set(${variable} "${${variable}}${word}" PARENT_SCOPE)
endfunction()

# Imported, the program is there. Embedded, it is built only if something asks for it.
function(_twinparse_need_program)
  if(NOT TARGET twinparse::cli)
    _twinparse_lacking(cli lacking)
    message(FATAL_ERROR "twinparse_add_crosscheck needs the program, which needs ${lacking}.")
  endif()
  if(TARGET twinparse_cli AND NOT TARGET twinparse_for_crosschecks)
    add_custom_target(twinparse_for_crosschecks ALL)
    add_dependencies(twinparse_for_crosschecks twinparse_cli)
  endif()
endfunction()

function(twinparse_add_crosscheck)
  set(keywords NAME GRAMMAR SCANNER KEYWORDS WORDS KNOWN WORKING_DIRECTORY)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "${keywords}" "COMMAND;OPTIONS")
  if(NOT DEFINED arg_NAME OR NOT arg_GRAMMAR OR NOT DEFINED arg_COMMAND)
    message(FATAL_ERROR "Usage: twinparse_add_crosscheck(NAME name GRAMMAR x.y COMMAND word...)")
  endif()

  # Without OPTIONS, one of these ends a COMMAND.
  set(option_names batch brackets check-grouping command corpus count crash-pattern error-at format
    ignore-pattern jobs keywords known letters lexical max-length notation reject-pattern
    require-coverage scanner seed shard skip start suffix template time timeout update-known words
    write-words)
  list(JOIN option_names "|" option_names)

  # A string of bracket arguments, since a list would mangle words with ";" or "[" in them.
  set(words "")
  set(line "")
  set(previous "")
  set(in_command FALSE)
  set(in_corpus FALSE)
  set(in_keywords FALSE)
  math(EXPR last "${ARGC} - 1")
  foreach(index RANGE ${last})
    string(REPLACE ";" "$<SEMICOLON>" word "${ARGV${index}}")
    if(word IN_LIST keywords OR word MATCHES "^(COMMAND|OPTIONS)$"
       OR (NOT DEFINED arg_OPTIONS AND word MATCHES "^--(${option_names})(=|$)"))
      _twinparse_end_command()
    endif()
    if(word IN_LIST keywords OR word MATCHES "^(COMMAND$|OPTIONS$|--)")
      string(COMPARE EQUAL "${word}" "KEYWORDS" in_keywords)
    endif()
    if(word MATCHES "^COMMAND$")
      set(in_command TRUE)
    elseif(in_command)
      _twinparse_extend_line(line "${ARGV${index}}")
    elseif(word MATCHES "^(GRAMMAR|KEYWORDS|NAME|OPTIONS|WORKING_DIRECTORY)$"
           OR previous MATCHES "^(GRAMMAR|NAME|WORKING_DIRECTORY)$")
      # These are in the arg_ variables.
    elseif(in_keywords)
      _twinparse_source_path(word)
      string(APPEND words " --keywords [==[${word}]==]")
    elseif(word MATCHES "^(SCANNER|WORDS|KNOWN)$")
      string(TOLOWER "--${word}" word)
      string(APPEND words " ${word}")
    else()
      if(word MATCHES "^-")
        string(COMPARE EQUAL "${word}" "--corpus" in_corpus)
      elseif(in_corpus OR previous MATCHES "^--(scanner|keywords|words|known)$")
        _twinparse_source_path(word)
      endif()
      string(APPEND words " [==[${word}]==]")
    endif()
    set(previous "${word}")
  endforeach()
  _twinparse_end_command()

  _twinparse_need_program()
  _twinparse_source_path(arg_GRAMMAR)
  cmake_path(APPEND CMAKE_CURRENT_BINARY_DIR "${arg_WORKING_DIRECTORY}" OUTPUT_VARIABLE folder)
  cmake_language(EVAL CODE "add_test(NAME \"\${arg_NAME}\" WORKING_DIRECTORY \"\${folder}\"
    COMMAND twinparse::cli crosscheck \"\${arg_GRAMMAR}\" ${words})")
  if(BISON_EXECUTABLE)
    set_property(TEST "${arg_NAME}" APPEND PROPERTY ENVIRONMENT "BISON=${BISON_EXECUTABLE}")
  endif()
endfunction()

macro(_twinparse_end_command)
  if(in_command)
    string(REPLACE ";" "$<SEMICOLON>" line "${line}")
    string(APPEND words " --command [==[${line}]==]")
  endif()
  set(line "")
  set(in_command FALSE)
endmacro()

function(_twinparse_source_path variable)
  if(NOT "${${variable}}" MATCHES "^\\$<")
    cmake_path(ABSOLUTE_PATH ${variable} NORMALIZE)
    set(${variable} "${${variable}}" PARENT_SCOPE)
  endif()
endfunction()
