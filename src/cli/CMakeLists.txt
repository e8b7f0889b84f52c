add_executable(twinparse_cli
  arguments.cpp
  check.cpp
  commands.cpp
  compare.cpp
  completion.cpp
  console.cpp
  crosscheck.cpp
  describe.cpp
  describe_bash.cpp
  describe_man.cpp
  describe_zsh.cpp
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
  line_editor.cpp
  main.cpp
  meaning_options.cpp
  options.cpp
  outcome.cpp
  parse.cpp
  progress.cpp
  repl.cpp
  run.cpp
  search_options.cpp
  sources.cpp
  session.cpp
  tokens.cpp
  trace.cpp
)
target_include_directories(twinparse_cli PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(twinparse_cli PRIVATE
  CLI11::CLI11
  fmt::fmt
  PkgConfig::EDIT
  twinparse::languages
  twinparse::crosscheck
  twinparse::semantics
  twinparse::workbench
)
set_source_files_properties(describe_man.cpp main.cpp PROPERTIES
  COMPILE_DEFINITIONS TWINPARSE_VERSION="${PROJECT_VERSION}")
set_target_properties(twinparse_cli PROPERTIES
  EXPORT_NAME cli
  OUTPUT_NAME twinparse
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
twinparse_set_options(twinparse_cli)
include("${PROJECT_SOURCE_DIR}/cmake/QuickStart.cmake")
add_executable(twinparse::cli ALIAS twinparse_cli)
