#pragma once

#include "twinparse/print/source_printer.h"
#include "twinparse/syntax/parser.h"

// Warnings and notes. They come from a second scan, so no grammar is burdened with them, and only
// an input that has an error or a suspicious spelling pays for it.
namespace twinparse {

/// Notes for every language: an opener that is never closed, and a chain of comparisons.
void explain_errors(SourceStyle notation, Parser& parser, const Source& source,
                    DiagnosticList& errors);

/// Warns where full Pascal would run the program differently, and names what it has that is
/// missing.
void advise_on_pascal(Parser& parser, const Source& source, ParseResult& result);

/// Warns of `x1`.
void advise_on_f(Parser& parser, const Source& source, ParseResult& result);

/// Notes of operators from other languages, and warnings of encodings that Lua itself refuses.
void advise_on_lua(Parser& parser, const Source& source, ParseResult& result);

}  // namespace twinparse
