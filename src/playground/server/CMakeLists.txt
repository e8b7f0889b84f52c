twinparse_add_sources(server guard.cpp main.cpp page_files.cpp server.cpp watched_file.cpp
  workers.cpp)
