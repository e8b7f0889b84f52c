twinparse_add_library(print
  SOURCES diagnostics.cpp dot.cpp dot_text.cpp drawing.cpp html_page.cpp json.cpp
    json_diagnostics.cpp output.cpp sexp.cpp source_expression.cpp source_forms.cpp source_lua.cpp
    source_pascal.cpp source_printer.cpp token_printers.cpp
  PUBLIC twinparse::syntax)
