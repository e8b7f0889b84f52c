twinparse_add_sources(answers about_grammar.cpp answer.cpp desk.cpp inputs.cpp problems.cpp
  question.cpp tables.cpp trees.cpp twins.cpp)
