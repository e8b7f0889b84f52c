twinparse_add_sources(workbench contexts.cpp endings.cpp explanation.cpp forking_parser.cpp
  shortest_parses.cpp shortest_phrases.cpp state_graph.cpp token_horizon.cpp)
