twinparse_add_tests(twin
  SOURCES agreement.cpp command_test.cpp compiled_test.cpp plan_test.cpp random_grammars.cpp
    random_grammars_test.cpp
  LIBRARIES nlohmann_json::nlohmann_json test_grammars twinparse::twin)
target_compile_definitions(twin_tests PRIVATE TWIN_TESTS_CXX="${CMAKE_CXX_COMPILER}")
add_dependencies(twin_tests twinparse_cli)
