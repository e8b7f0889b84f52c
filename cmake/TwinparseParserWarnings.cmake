# Compiler warnings in the files that twinparse_add_parser generates. Those that the skeletons of
# Flex and Bison cause are off. The others are about the user's actions, so they are shown.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)

# Sets `result` to the options that silence the skeleton of `tool`, which is flex or bison.
function(_twinparse_skeleton_options tool language compiler result)
  set(names unused-macros switch-default switch-enum)
  if(tool STREQUAL "flex")
    list(APPEND names unused-function redundant-decls null-dereference)
  endif()
  if(language STREQUAL "CXX")
    list(APPEND names effc++)
    if(tool STREQUAL "flex")
      list(APPEND names old-style-cast zero-as-null-pointer-constant)
    endif()
  endif()
  if(compiler MATCHES "Clang")
    list(APPEND names unknown-warning-option padded extra-semi-stmt implicit-fallthrough
      unneeded-internal-declaration unreachable-code reserved-macro-identifier
      missing-variable-declarations suggest-destructor-override unused-but-set-variable)
  elseif(language STREQUAL "CXX")
    list(APPEND names useless-cast free-nonheap-object)
  endif()
  list(TRANSFORM names PREPEND -Wno-)
  set(${result} ${names} PARENT_SCOPE)
endfunction()

# Sets `result` to the options of the target and of all that it links, before generator expressions.
function(_twinparse_possible_options target result)
  get_property(options TARGET ${target} PROPERTY COMPILE_OPTIONS)
  get_property(waiting TARGET ${target} PROPERTY LINK_LIBRARIES)
  set(seen "")
  while(waiting)
    string(REGEX MATCHALL "[-+.A-Za-z0-9_]+(::[-+.A-Za-z0-9_]+)*" names "${waiting}")
    set(waiting "")
    foreach(name IN LISTS names)
      if(TARGET ${name} AND NOT name IN_LIST seen)
        list(APPEND seen ${name})
        get_property(more TARGET ${name} PROPERTY INTERFACE_COMPILE_OPTIONS)
        get_property(linked TARGET ${name} PROPERTY INTERFACE_LINK_LIBRARIES)
        list(APPEND options ${more})
        list(APPEND waiting ${linked})
      endif()
    endforeach()
  endwhile()
  set(${result} "${options}" PARENT_SCOPE)
endfunction()

# Sets `result` to the flags that the target gets from variables, in any configuration.
function(_twinparse_flags_of target language result)
  get_target_property(directory ${target} SOURCE_DIR)
  get_property(flags TARGET ${target} PROPERTY COMPILE_FLAGS)
  foreach(configuration "" ${CMAKE_BUILD_TYPE} ${CMAKE_CONFIGURATION_TYPES})
    string(TOUPPER "CMAKE_${language}_FLAGS_${configuration}" variable)
    string(REGEX REPLACE "_$" "" variable ${variable})
    get_directory_property(more DIRECTORY "${directory}" DEFINITION ${variable})
    string(APPEND flags " ${more}")
  endforeach()
  set(${result} "${flags}" PARENT_SCOPE)
endfunction()

# Sets `result` to options under which no warning is an error. -Wno-error leaves -Werror=NAME in
# force, so each of those is taken back by name. Some cannot be, and only -w keeps the build going.
function(_twinparse_lenient_options target language result)
  set(groups "all|extra|unused|conversion|format(=.)?|implicit|pedantic|uninitialized|shadow(=.*)?")
  _twinparse_flags_of(${target} ${language} flags)
  _twinparse_possible_options(${target} options)
  # The options of a source may not ask for COMPILE_OPTIONS itself.
  set_property(TARGET ${target} PROPERTY TWINPARSE_OPTIONS "${options}")
  string(REGEX MATCHALL "-Werror[-=][-+=a-z0-9]+|-pedantic-errors" errors "${flags};${options}")
  list(REMOVE_DUPLICATES errors)
  set(lenient -Wno-error)
  foreach(error IN LISTS errors)
    string(REGEX REPLACE "^-Werror." "-Wno-error=" undoing "${error}")
    if(error MATCHES "^(-pedantic-errors|-Werror=(${groups}|effc..|c..[0-9]+-compat))$")
      set(undoing -w)
      message(STATUS "twinparse_add_parser: ${error} cannot be taken back, so where it applies the "
        "generated files of ${target} show no warnings. WARNINGS_AS_ERRORS brings them back.")
    endif()
    string(FIND "${flags}" "${error}" place)
    if(place EQUAL -1)  # It may be meant for another compiler, which this one would not know.
      set(in_force "$<TARGET_GENEX_EVAL:${target},$<TARGET_PROPERTY:${target},TWINPARSE_OPTIONS>>")
      set(undoing "$<$<IN_LIST:${error},${in_force}>:${undoing}>")
    endif()
    list(APPEND lenient "${undoing}")
  endforeach()
  set(${result} "${lenient}" PARENT_SCOPE)
endfunction()

# To be called when the target has all its options.
function(_twinparse_set_warnings target source tool language compiler are_errors)
  _twinparse_skeleton_options(${tool} ${language} ${compiler} options)
  set(severity -Werror)
  if(NOT are_errors)
    _twinparse_lenient_options(${target} ${language} severity)
  endif()
  # The project's own options for this file come last, and so they win.
  get_source_file_property(own "${source}" TARGET_DIRECTORY ${target} COMPILE_OPTIONS)
  if(NOT own)
    set(own "")
  endif()
  set_property(SOURCE "${source}" TARGET_DIRECTORY ${target}
    PROPERTY COMPILE_OPTIONS ${options} ${severity} ${own})
endfunction()
