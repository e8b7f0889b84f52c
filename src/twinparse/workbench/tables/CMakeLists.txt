twinparse_add_sources(workbench automaton_dot.cpp ll_table.cpp lr_table.cpp predictive_trace.cpp
  table_json.cpp
  table_page.cpp table_part.cpp table_text.cpp table_view.cpp tables.cpp)
