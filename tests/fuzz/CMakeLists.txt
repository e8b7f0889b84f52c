# The entry is part of this library so that every build compiles and lints it.
add_library(fuzz_properties OBJECT fuzzer.cpp properties.cpp)
target_include_directories(fuzz_properties PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(fuzz_properties PUBLIC ebnf_twin twinparse::languages twinparse::workbench)
twinparse_set_options(fuzz_properties)

twinparse_add_tests(fuzz SOURCES properties_test.cpp LIBRARIES fuzz_properties)

if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE fuzz_properties)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
