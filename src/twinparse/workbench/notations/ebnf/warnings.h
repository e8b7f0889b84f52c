#pragma once

#include <map>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/notations/productions/document.h"

namespace twinparse::workbench::ebnf {

/// The terminals that stand without quotes, and where each first does.
using BareWords = std::map<SymbolId, Span>;

/// What is legal but probably not meant.
std::vector<Diagnostic> find_warnings(const Document& document, const Grammar& grammar,
                                      const BareWords& bare_words);

}  // namespace twinparse::workbench::ebnf
