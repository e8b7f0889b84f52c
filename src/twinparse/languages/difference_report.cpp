#include "twinparse/languages/difference_report.h"

#include <algorithm>

#include "twinparse/print/diagnostics.h"
#include "twinparse/print/json.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/syntax/trace_text.h"
#include "twinparse/syntax/utf8.h"

namespace twinparse {

void print_difference(Output& out, const Source& source, const Difference& difference) {
  const std::string aspect(name_of(difference.aspect));
  print_diagnostic(out, source, {difference.span, "the engines differ in the " + aspect});
  const auto& [left, right] = difference.sides;
  const std::size_t width = std::max(left.engine.size(), utf8::count_characters(left.text)) + 2;
  out << "    " << trace_text::column(left.engine, width) << "|  " << right.engine << '\n'
      << "    " << trace_text::column(left.text, width) << "|  " << right.text << '\n';
}

void print_json_difference(Output& out, const Source& source, const Difference& difference) {
  const Position position = Locator(source).locate(difference.span.begin);
  out << R"({"aspect":")" << name_of(difference.aspect) << R"(","line":)" << position.line
      << R"(,"column":)" << position.column << R"(,"span":)";
  write_json_span(out, difference.span);
  std::string_view separator = R"(,"engines":{)";
  for (const Difference::Side& side : difference.sides) {
    out << std::exchange(separator, ",");
    write_json_string(out, side.engine);
    out << ':';
    write_json_string(out, side.text);
  }
  out << "}}";
}

}  // namespace twinparse
