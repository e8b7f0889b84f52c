twinparse_add_sources(cli ambiguity.cpp check.cpp diagram.cpp equivalent.cpp grammar_options.cpp
  parse.cpp rewrite.cpp scanner.cpp search_options.cpp sentences.cpp
  tables.cpp token_options.cpp tokens.cpp twin.cpp verdicts.cpp)
