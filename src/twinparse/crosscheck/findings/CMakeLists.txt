twinparse_add_sources(crosscheck blame.cpp cause.cpp collector.cpp construct.cpp describe.cpp
  differing_parts.cpp group.cpp known.cpp nearest_tree.cpp reproducer.cpp shrinker.cpp
  text_shrinker.cpp)
