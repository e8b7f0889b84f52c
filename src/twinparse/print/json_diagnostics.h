#pragma once

#include "twinparse/print/diagnostics.h"
#include "twinparse/print/json.h"
#include "twinparse/syntax/locator.h"

namespace twinparse {

/// The members `line`, `column` and `span`.
void write_json_place(JsonWriter& json, Locator& locator, Span span);

/// The member `notes`, if there are any.
void write_json_notes(JsonWriter& json, Locator& locator, const std::vector<Note>& notes);

/// The whole line of JSON for an input whose only answer is this error.
void print_json_failure(Output& out, const Source& source, const Diagnostic& error);

}  // namespace twinparse
