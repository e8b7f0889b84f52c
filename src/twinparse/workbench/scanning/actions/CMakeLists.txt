twinparse_add_sources(workbench effects.cpp integers.cpp keyword_rows.cpp lower_actions.cpp
  lower_aggregates.cpp lower_calls.cpp lower_declarations.cpp lower_expressions.cpp
  lower_returns.cpp lower_statements.cpp lower_variables.cpp outcomes.cpp read_actions.cpp
  scanner_code.cpp settle.cpp slice.cpp tidy.cpp token_codes.cpp)
