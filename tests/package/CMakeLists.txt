# Each test is a script that uses this build from a temporary folder, as a user would.
function(twinparse_add_package_test name script)
  add_test(NAME Package.${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${ARGN})
  get_filename_component(cmake_folder "${CMAKE_COMMAND}" DIRECTORY)
  set(environment
    "TWINPARSE_BUILD=set:${PROJECT_BINARY_DIR}"
    "CXX=set:${CMAKE_CXX_COMPILER}"
    "CXXFLAGS=set:${CMAKE_CXX_FLAGS}"
    "PATH=path_list_prepend:${cmake_folder}")
  set_tests_properties(Package.${name} PROPERTIES
    LABELS package TIMEOUT 900 SKIP_RETURN_CODE 77 ENVIRONMENT_MODIFICATION "${environment}")
endfunction()

twinparse_add_package_test(FetchContent fetch_content.sh)
twinparse_add_package_test(MovedPrefix moved_prefix.sh)
twinparse_add_package_test(Headers headers.sh)
twinparse_add_package_test(ManPageAndCompletion descriptions.sh)
twinparse_add_package_test(Archives archives.sh)
twinparse_add_package_test(AddCrosscheck add_crosscheck.sh)
if(TARGET twinparse_playground)
  twinparse_add_package_test(Playground playground.sh)
endif()
twinparse_add_package_test(Twin twin.sh)
# Under Make, because it would take the output of a failed step for done.
twinparse_add_package_test(FaultyGrammars faulty_grammars.sh Make)
twinparse_add_package_test(ParserHabits parser_habits.sh Ninja)
foreach(generator Make Ninja)
  twinparse_add_package_test(Starter.${generator} starter.sh ${generator})
  twinparse_add_package_test(AddParser.${generator} add_parser.sh ${generator})
endforeach()

# The longest one starts first.
set_tests_properties(Package.FetchContent PROPERTIES COST 100)
