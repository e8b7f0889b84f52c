#include "twinparse/workbench/analysis/report_lines.h"

#include <fmt/core.h>

#include <utility>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/analysis/prediction.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {

void ReportLines::line(std::string_view text) {
  is_cut_ = is_cut_ || utf8::count_characters(text) > brevity_.columns;
  out_ << utf8::excerpt(text, brevity_.columns) << '\n';
}

void ReportLines::field(std::string_view label, std::string_view text) {
  line(fmt::format("    {:<8}{}", label, text));
}

void ReportLines::wrapped_field(std::string_view label, std::string_view text,
                                std::string_view separator) {
  constexpr std::size_t width = 84;
  while (utf8::count_characters(text) > width) {
    const std::size_t end = utf8::first_characters(text, width).rfind(separator);
    if (end == std::string_view::npos) break;
    field(std::exchange(label, ""), text.substr(0, end + separator.size() - 1));
    text.remove_prefix(end + separator.size());
  }
  field(label, text);
}

std::string ReportLines::names(const std::vector<SymbolId>& symbols, std::string_view separator,
                               std::size_t most) {
  std::string text;
  const std::size_t shown = std::min({symbols.size(), brevity_.names, most});
  for (std::size_t i = 0; i < shown; ++i) {
    text += fmt::format("{}{}", i > 0 ? separator : "", describe_symbol(grammar_, symbols[i]));
  }
  if (shown == symbols.size()) return shown == 0 ? "(none)" : text;
  note_cut();
  return fmt::format("{} and {} more", text, symbols.size() - shown);
}

std::string ReportLines::tokens(std::vector<SymbolId> symbols, std::size_t most) {
  put_input_tokens_first(grammar_, symbols);
  return names(symbols, ", ", most);
}

}  // namespace twinparse::workbench
