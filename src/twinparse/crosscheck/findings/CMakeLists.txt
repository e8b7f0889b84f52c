twinparse_add_sources(crosscheck cause.cpp collector.cpp describe.cpp group.cpp known.cpp
  nearest_tree.cpp reproducer.cpp shrinker.cpp)
