twinparse_add_sources(workbench check.cpp dangling.cpp descent.cpp explanations.cpp helper_rules.cpp
  lalr_conflicts.cpp left_recursion.cpp report_json.cpp report_text.cpp shortest_prefixes.cpp)
