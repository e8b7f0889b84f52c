twinparse_add_library(support
  SOURCES child_process.cpp descendants.cpp markup.cpp spawn.cpp text.cpp utf8.cpp workers.cpp
  PRIVATE Threads::Threads)
