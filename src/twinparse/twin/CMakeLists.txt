twinparse_add_library(twin
  SOURCES report.cpp twin.cpp
  PUBLIC twinparse::workbench
  PRIVATE fmt::fmt)
twinparse_add_folders(plan planning checking writing)
