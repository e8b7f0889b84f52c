twinparse_add_sources(cli console.cpp in_order.cpp options.cpp progress.cpp
  suggestion.cpp text_options.cpp)
