add_library(test_harness STATIC files.cpp program.cpp)
target_include_directories(test_harness PUBLIC "${PROJECT_SOURCE_DIR}/tests")
string(REGEX MATCH "-fsanitize" sanitizer "${CMAKE_CXX_FLAGS}")
target_compile_definitions(test_harness PRIVATE
  TWINPARSE_IS_SANITIZED=$<BOOL:${sanitizer}>
  TWINPARSE_PROGRAM="$<TARGET_FILE:twinparse_cli>"
  TWINPARSE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
twinparse_set_options(test_harness)

add_library(test_grammars STATIC grammars.cpp)
target_link_libraries(test_grammars PUBLIC test_harness twinparse::workbench GTest::gtest)
twinparse_set_options(test_grammars)
