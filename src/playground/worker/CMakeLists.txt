twinparse_add_sources(worker main.cpp)
string(REGEX MATCH "-fsanitize" sanitizer "${CMAKE_CXX_FLAGS}")
target_compile_definitions(twinparse_worker PRIVATE TWINPARSE_IS_SANITIZED=$<BOOL:${sanitizer}>)
