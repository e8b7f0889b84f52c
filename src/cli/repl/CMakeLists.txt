twinparse_add_sources(cli completion.cpp line_editor.cpp repl.cpp session.cpp)
