twinparse_add_sources(twin guard.cpp samples.cpp)
