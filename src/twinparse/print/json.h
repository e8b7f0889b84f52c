#pragma once

#include <string_view>

#include "twinparse/print/output.h"
#include "twinparse/syntax/span.h"

namespace twinparse {

/// Writes text in quotes. A byte that is not part of valid UTF-8 becomes U+FFFD.
void write_json_string(Output& out, std::string_view text);

/// `[begin,end]`
void write_json_span(Output& out, Span span);

/// Writes `[...]`, with `write_item` for each item.
template <class Items, class WriteItem>
void write_json_list(Output& out, const Items& items, WriteItem write_item) {
  out << '[';
  std::string_view separator;
  for (const auto& item : items) {
    out << separator;
    write_item(item);
    separator = ",";
  }
  out << ']';
}

}  // namespace twinparse
