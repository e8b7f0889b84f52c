add_executable(twinparse_cli commands.cpp main.cpp)
target_include_directories(twinparse_cli PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(twinparse_cli PRIVATE
  CLI11::CLI11
  fmt::fmt
  PkgConfig::EDIT
  twinparse::languages
  twinparse::crosscheck
  twinparse::semantics
  twinparse::twin
  twinparse::workbench
)
set_source_files_properties(describe/man.cpp main.cpp PROPERTIES
  COMPILE_DEFINITIONS TWINPARSE_VERSION="${PROJECT_VERSION}")
set_target_properties(twinparse_cli PROPERTIES
  EXPORT_NAME cli
  OUTPUT_NAME twinparse
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
twinparse_set_options(twinparse_cli)
twinparse_add_folders(frame languages repl grammar crosscheck describe)
if(TARGET twinparse_playground)
  twinparse_add_folders(serve)
endif()
include("${PROJECT_SOURCE_DIR}/cmake/QuickStart.cmake")
add_executable(twinparse::cli ALIAS twinparse_cli)
