twinparse_add_sources(workbench check.cpp conflict_text.cpp conflict_wording.cpp
  example_outline.cpp nested_item.cpp reach.cpp report_lines.cpp dangling.cpp descent.cpp explanations.cpp helper_rules.cpp
  lalr_conflicts.cpp left_recursion.cpp report_json.cpp report_text.cpp shortest_prefixes.cpp)
