twinparse_add_sources(twin interpreter.cpp plan.cpp reasons.cpp)
