#include "twinparse/languages/difference_report.h"

#include <algorithm>

#include "twinparse/print/diagnostics.h"
#include "twinparse/print/json_diagnostics.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/trace_text.h"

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
  Locator locator(source);
  JsonWriter json(out);
  json.object([&] {
    write_json_place(json.member("aspect", name_of(difference.aspect)), locator, difference.span);
    json.key("engines").object([&] {
      for (const Difference::Side& side : difference.sides) json.member(side.engine, side.text);
    });
  });
}

}  // namespace twinparse
