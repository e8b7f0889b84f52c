twinparse_add_tests(manual SOURCES links_test.cpp manual_test.cpp)
target_compile_definitions(manual_tests PRIVATE TWINPARSE_CMAKE="${CMAKE_COMMAND}")
add_dependencies(manual_tests twinparse_cli)
