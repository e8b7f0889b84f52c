twinparse_add_sources(crosscheck tested_language.cpp vocabulary.cpp word_table.cpp words_file.cpp)
