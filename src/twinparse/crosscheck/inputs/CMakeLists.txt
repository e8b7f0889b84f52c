twinparse_add_sources(crosscheck corpus.cpp covering.cpp near_misses.cpp operators.cpp
  phrasebook.cpp random.cpp stray_characters.cpp stream.cpp survey.cpp text_reader.cpp)
