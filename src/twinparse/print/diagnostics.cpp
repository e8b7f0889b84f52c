#include "twinparse/print/diagnostics.h"

#include <array>

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"

namespace twinparse {
namespace {

constexpr std::size_t excerpt_width = 100;
constexpr std::size_t gutter_width = 5;

/// The part of a line that is shown, split at the caret.
struct Excerpt {
  std::string before;
  std::string after;
};

Excerpt excerpt_at(std::string_view text, std::size_t offset) {
  std::string_view before = utf8::last_characters(text.substr(0, offset), excerpt_width + 1);
  std::string_view after = utf8::first_characters(text.substr(offset), excerpt_width + 1);
  before.remove_prefix(before.find_last_of("\r\n") + 1);
  after = after.substr(0, after.find_first_of("\r\n"));
  const std::size_t room_before =
      excerpt_width - std::min(utf8::count_characters(after), excerpt_width / 2);
  const std::string_view shown = utf8::last_characters(before, room_before);
  return {(shown.size() < before.size() ? "..." : "") + utf8::visible(shown),
          utf8::excerpt(after, excerpt_width - utf8::count_characters(shown))};
}

/// Tabs stay tabs, so that the caret lines up however wide they are.
std::string blanks_under(std::string_view text) {
  std::string blanks;
  for (const char byte : text) {
    if (!utf8::is_continuation(byte)) blanks += byte == '\t' ? '\t' : ' ';
  }
  return blanks;
}

class TextPrinter {
 public:
  TextPrinter(Output& out, const Source& source, bool colour)
      : out_(out), source_(source), locator_(source), colour_(colour) {}

  void print(const Diagnostic& diagnostic, Severity severity) {
    const std::size_t line = heading(diagnostic.span, severity, diagnostic.message);
    quote_line(diagnostic.span, line, severity);
    for (const Note& note : diagnostic.notes) heading(note.span, Severity::note, note.message);
  }

 private:
  std::size_t heading(Span span, Severity severity, std::string_view message) {
    const Position position = locator_.locate(span.begin);
    out_ << utf8::visible(source_.name()) << ':' << position.line << ':' << position.column << ": ";
    paint(std::string(name_of(severity)) + ":", severity);
    out_ << ' ' << message << '\n';
    return position.line;
  }

  void quote_line(Span span, std::size_t line, Severity severity) {
    const std::string_view text = source_.text();
    const Excerpt excerpt = excerpt_at(text, std::min<std::size_t>(span.begin, text.size()));
    std::string gutter = std::to_string(line);
    gutter.insert(0, gutter_width - std::min(gutter_width, gutter.size()), ' ');
    out_ << gutter << " | " << excerpt.before << excerpt.after << '\n';
    out_ << blanks_under(gutter) << " | " << blanks_under(excerpt.before);
    paint("^", severity);
    out_ << '\n';
  }

  void paint(std::string_view text, Severity severity) {
    constexpr std::array<std::string_view, 3> colours{"\x1B[1;31m", "\x1B[1;35m", "\x1B[1;36m"};
    if (colour_) out_ << colours[static_cast<std::size_t>(severity)];
    out_ << text << (colour_ ? "\x1B[0m" : "");
  }

  Output& out_;
  const Source& source_;
  Locator locator_;
  bool colour_;
};

}  // namespace

std::string_view name_of(Severity severity) {
  constexpr std::array<std::string_view, 3> names{"error", "warning", "note"};
  return names[static_cast<std::size_t>(severity)];
}

void print_diagnostic(Output& out, const Source& source, const Diagnostic& diagnostic,
                      Severity severity, bool colour) {
  TextPrinter(out, source, colour).print(diagnostic, severity);
}

void print_diagnostics(Output& out, const Source& source, const DiagnosticList& diagnostics,
                       Severity severity, bool colour) {
  TextPrinter printer(out, source, colour);
  for (const Diagnostic& diagnostic : diagnostics) printer.print(diagnostic, severity);
  if (const std::size_t omitted = diagnostics.omitted(); omitted > 0) {
    out << utf8::visible(source.name()) << ": " << omitted << " more " << name_of(severity)
        << (omitted == 1 ? "" : "s") << " not shown\n";
  }
}

}  // namespace twinparse
