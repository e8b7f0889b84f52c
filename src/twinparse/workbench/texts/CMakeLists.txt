twinparse_add_sources(workbench choice_search.cpp compact_tree.cpp grammar_parser.cpp lr_tree_builder.cpp refusal.cpp
  rule_coverage.cpp text_language.cpp text_parser.cpp text_recognizer.cpp token_feed.cpp)
