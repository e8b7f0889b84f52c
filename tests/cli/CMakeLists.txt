twinparse_add_folders(frame languages repl grammar crosscheck)
