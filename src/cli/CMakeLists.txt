find_package(CLI11 REQUIRED)

add_executable(twinparse_cli
  arguments.cpp
  commands.cpp
  compare.cpp
  console.cpp
  crosscheck.cpp
  grammar_ambiguity.cpp
  grammar_check.cpp
  grammar_diagram.cpp
  grammar_equivalent.cpp
  grammar_input.cpp
  grammar_parse.cpp
  grammar_rewrite.cpp
  grammar_sentences.cpp
  in_order.cpp
  input.cpp
  inputs.cpp
  languages.cpp
  main.cpp
  options.cpp
  parse.cpp
  progress.cpp
  search_options.cpp
  sources.cpp
  tokens.cpp
  trace.cpp
)
target_include_directories(twinparse_cli PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(twinparse_cli PRIVATE
  CLI11::CLI11
  fmt::fmt
  twinparse::languages
  twinparse::crosscheck
  twinparse::workbench
)
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_DEFINITIONS TWINPARSE_VERSION="${PROJECT_VERSION}")
set_target_properties(twinparse_cli PROPERTIES
  OUTPUT_NAME twinparse
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
twinparse_set_options(twinparse_cli)
