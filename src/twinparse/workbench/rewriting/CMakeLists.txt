twinparse_add_sources(workbench ban_removal.cpp descent_form.cpp draft.cpp left_corner.cpp layering.cpp layers.cpp left_factoring.cpp
  optional_parts.cpp recursion_removal.cpp rewrite.cpp rows.cpp target_forms.cpp)
