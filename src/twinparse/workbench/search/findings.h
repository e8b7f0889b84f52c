#pragma once

#include <string_view>

#include "twinparse/print/output.h"
#include "twinparse/workbench/search/ambiguity.h"
#include "twinparse/workbench/search/equivalence.h"

// What a search found, or how far it looked. JSON is one object on one line.
namespace twinparse::workbench {

void print_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search);
void print_json_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search);

/// `owner` is the name of the grammar that has the sentence.
void print_finding(Output& out, const LanguageComparison& comparison, std::string_view owner);
void print_json_finding(Output& out, const LanguageComparison& comparison, std::string_view owner);

}  // namespace twinparse::workbench
