twinparse_add_sources(cli bash.cpp describe.cpp man.cpp zsh.cpp)
