#pragma once

// Language reports lean on typography that a plain text loses: `"""` is a quote in quotes, a
// comment describes a token, and a bold keyword may have the name of a rule. In plain EBNF these
// have other, legal meanings. So they are read as a report means them only in a file that has a
// report's syntax, and are warned of in any other.

#include "twinparse/workbench/notations/productions/productions.h"

namespace twinparse::workbench::ebnf {

/// Whether the tokens have a range, an exception, or a literal such as `` `x´ ``.
bool has_report_syntax(const Document& document);

/// Makes the middle quote of each `"""` an ordinary character. Returns whether there was one.
bool fold_tripled_quotes(Document& document);

void read_habits(const Document& document, bool is_from_report,
                 std::vector<Production>& productions, Remarks& remarks);

}  // namespace twinparse::workbench::ebnf
