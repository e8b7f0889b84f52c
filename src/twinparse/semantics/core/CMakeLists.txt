twinparse_add_sources(semantics input_words.cpp meaning.cpp scopes.cpp)
