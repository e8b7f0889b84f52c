add_library(test_support STATIC files.cpp program.cpp)
target_include_directories(test_support PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_compile_definitions(test_support PRIVATE
  TWINPARSE_PROGRAM="$<TARGET_FILE:twinparse_cli>"
  TWINPARSE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
twinparse_set_options(test_support)
