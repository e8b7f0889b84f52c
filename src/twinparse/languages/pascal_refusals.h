#pragma once

#include "twinparse/syntax/parser.h"

namespace twinparse {

/// Rewords each error that a part of full Pascal has caused, so that it names that part. The place
/// and the expected set stay.
void name_missing_features(Parser& parser, const Source& source, DiagnosticList& errors);

}  // namespace twinparse
