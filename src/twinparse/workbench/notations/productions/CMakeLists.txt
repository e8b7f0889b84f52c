twinparse_add_sources(workbench builder.cpp counts.cpp document.cpp exceptions.cpp fold.cpp
  layout.cpp productions.cpp prose.cpp)
