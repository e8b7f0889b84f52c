#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "twinparse/print/output.h"
#include "twinparse/workbench/search/ambiguity.h"
#include "twinparse/workbench/search/equivalence.h"

// What a search found, or how far it looked. JSON is one object on one line.
namespace twinparse::workbench {

/// The sentence of a finding in the user's spellings, if there are any.
using FindingText = std::optional<std::string>;

void print_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search,
                   const FindingText& text = {});
void print_json_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search,
                        const FindingText& text = {});

/// `owner` is the name of the grammar that has the sentence.
void print_finding(Output& out, const LanguageComparison& comparison, std::string_view owner,
                   const FindingText& text = {});
void print_json_finding(Output& out, const LanguageComparison& comparison, std::string_view owner,
                        const FindingText& text = {});

}  // namespace twinparse::workbench
