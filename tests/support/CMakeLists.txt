add_library(test_support STATIC files.cpp program.cpp)
target_include_directories(test_support PUBLIC "${PROJECT_SOURCE_DIR}/tests")
string(REGEX MATCH "-fsanitize" sanitizer "${CMAKE_CXX_FLAGS}")
target_compile_definitions(test_support PRIVATE
  TWINPARSE_IS_SANITIZED=$<BOOL:${sanitizer}>
  TWINPARSE_PROGRAM="$<TARGET_FILE:twinparse_cli>"
  TWINPARSE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
twinparse_set_options(test_support)
