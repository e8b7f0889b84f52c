#include "twinparse/print/dot_text.h"

#include "twinparse/support/utf8.h"

namespace twinparse {

void write_dot_text(Output& out, std::string_view text) {
  for (const char character : utf8::visible(text)) {
    if (character == '"' || character == '\\') out << '\\';
    out << character;
    // Graphviz reads entities such as "&lt;" even in a quoted string.
    if (character == '&') out << "amp;";
  }
}

}  // namespace twinparse
