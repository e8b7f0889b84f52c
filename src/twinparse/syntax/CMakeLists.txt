twinparse_add_library(syntax
  SOURCES decoder.cpp deep_stack.cpp diagnostic.cpp input_file.cpp kind.cpp line_reader.cpp
          locator.cpp page_vector.cpp source.cpp token.cpp trace_text.cpp tree.cpp
  PUBLIC twinparse::support
  PRIVATE Threads::Threads)
