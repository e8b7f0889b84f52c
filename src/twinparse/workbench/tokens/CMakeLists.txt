twinparse_add_sources(workbench token_lines.cpp token_rules.cpp words_file.cpp)
