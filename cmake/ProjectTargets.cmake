# How twinparse's own libraries, programs and tests are compiled.

# Most compile time goes into the standard library's headers and templates, so the files of one
# folder are compiled together. That takes a third of the time.
function(_twinparse_group_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "in_${folder}" group)
    set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

function(twinparse_set_options target)
  if(TWINPARSE_UNITY_BUILD)
    _twinparse_group_by_folder(${target})
  endif()
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wno-missing-field-initializers
    # GCC 12 reports overlaps and overruns inside std::string that are not there.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-stringop-overread>
    # It takes a folder's joined files for headers, where such a linkage would be a fault.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
    # -O3 takes longer to build, and is no faster here.
    $<$<CONFIG:Release>:-O2>
    $<$<BOOL:${TWINPARSE_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()

# twinparse_add_parser for grammar/STEM.l and STEM.y, whose actions are held to the same warnings.
function(twinparse_add_reader name stem)
  if(TWINPARSE_WARNINGS_AS_ERRORS)
    list(PREPEND ARGN WARNINGS_AS_ERRORS)
  endif()
  twinparse_add_parser(TARGET twinparse_${name} PREFIX twinparse_${stem}_ ${ARGN}
    SCANNER "${PROJECT_SOURCE_DIR}/grammar/${stem}.l"
    PARSER "${PROJECT_SOURCE_DIR}/grammar/${stem}.y")
endfunction()

# One library for each folder of src/twinparse, so that the linker enforces who may use whom.
function(twinparse_add_library folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
  set(target twinparse_${folder})
  add_library(${target} STATIC ${arg_SOURCES})
  add_library(twinparse::${folder} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${folder})
  # Users may link these into a shared library. Hidden symbols keep that free of cost.
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>")
  target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  twinparse_set_options(${target})
endfunction()

# Adds the files of the current folder to a target that a folder further up has made.
function(twinparse_add_sources name)
  list(TRANSFORM ARGN PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/" OUTPUT_VARIABLE sources)
  target_sources(twinparse_${name} PRIVATE ${sources})
  file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}")
  string(MAKE_C_IDENTIFIER "${folder}" group)
  set_property(SOURCE ${sources} TARGET_DIRECTORY twinparse_${name} PROPERTY UNITY_GROUP ${group})
endfunction()

# Adds grammar/STEM.l, a scanner that has no parser of its own, to such a target.
function(twinparse_add_scanner name stem)
  find_package(FLEX 2.6 REQUIRED QUIET)
  set(source "${CMAKE_CURRENT_BINARY_DIR}/${stem}.lex.cpp")
  FLEX_TARGET(${stem} "${PROJECT_SOURCE_DIR}/grammar/${stem}.l" "${source}")
  # A custom command serves only the targets of its own directory.
  add_custom_target(twinparse_${stem}_scanner DEPENDS "${source}")
  add_dependencies(twinparse_${name} twinparse_${stem}_scanner)
  target_sources(twinparse_${name} PRIVATE "${source}")
  set_source_files_properties("${source}" TARGET_DIRECTORY twinparse_${name} PROPERTIES
    GENERATED ON SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -w)
endfunction()

function(twinparse_add_folders)
  foreach(folder IN LISTS ARGN)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# Adds a part that has outside libraries. A project that embeds twinparse may do without it.
function(twinparse_add_part folder)
  cmake_path(GET folder FILENAME part)
  _twinparse_lacking(${part} lacking)
  if(NOT lacking)
    add_subdirectory(${folder})
  elseif(PROJECT_IS_TOP_LEVEL OR TWINPARSE_BUILD_TESTS OR TWINPARSE_INSTALL)
    message(FATAL_ERROR "twinparse::${part} needs ${lacking}. 'cmake/setup build' installs all.")
  else()
    message(STATUS "twinparse::${part} is left out: it needs ${lacking}")
  endif()
endfunction()

# One GoogleTest program for each folder of tests.
function(twinparse_add_tests folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  set(target ${folder}_tests)
  add_executable(${target} ${arg_SOURCES})
  target_link_libraries(${target} PRIVATE ${arg_LIBRARIES} test_harness GTest::gtest_main)
  twinparse_set_options(${target})
  # The time goes into the libraries under test; optimising the tests only slows the build.
  target_compile_options(${target} PRIVATE -O0)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
    PROPERTIES LABELS ${folder} TIMEOUT 600)
endfunction()
