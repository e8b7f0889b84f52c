twinparse_add_tests(semantics
  SOURCES limits_test.cpp lua_test.cpp meaning_test.cpp peers_test.cpp random_programs.cpp
          real_pascal_test.cpp run_test.cpp
  LIBRARIES twinparse::languages twinparse::semantics nlohmann_json::nlohmann_json)
add_dependencies(semantics_tests twinparse_cli)
