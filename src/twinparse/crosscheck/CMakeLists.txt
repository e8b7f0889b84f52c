twinparse_add_library(crosscheck
  SOURCES crosscheck.cpp schedule.cpp session.cpp
  PRIVATE twinparse::workbench fmt::fmt Threads::Threads)
twinparse_add_folders(model spelling inputs lexical running judging findings reporting)
