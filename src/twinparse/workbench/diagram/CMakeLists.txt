twinparse_add_sources(workbench anchor.cpp figure.cpp page.cpp railroad.cpp)
