twinparse_add_tests(languages SOURCES agreement_test.cpp cases_test.cpp lua_test.cpp
  LIBRARIES twinparse::languages nlohmann_json::nlohmann_json)

# A program of its own, so that ThreadSanitizer has little to build.
twinparse_add_tests(threads SOURCES threads_test.cpp LIBRARIES twinparse::languages)
