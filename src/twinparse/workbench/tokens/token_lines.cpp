#include "twinparse/workbench/tokens/token_lines.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/workbench/tokens/words_file.h"

namespace twinparse::workbench {
namespace {

/// The blanks and line ends that the places of one input may ask for.
constexpr std::size_t max_padding_bytes = std::size_t{256} << 20;

/// The name of the newline terminal is `\n` already, and must not be escaped twice.
std::string field_of(const Symbol& terminal) {
  return terminal.name == escape(terminal.literal) ? terminal.name : escape(terminal.name);
}

std::optional<Position> position_in(std::string_view field) {
  Position position;
  const char* const end = field.data() + field.size();
  const auto line = std::from_chars(field.data(), end, position.line);
  if (line.ec != std::errc() || line.ptr == end || *line.ptr != ':') return std::nullopt;
  const auto column = std::from_chars(line.ptr + 1, end, position.column);
  if (column.ec != std::errc() || column.ptr != end) return std::nullopt;
  return position;
}

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

/// A token may end in a carriage return of its own, so those are line ends only if all lines have
/// one.
bool has_windows_line_ends(std::string_view text) {
  for (auto at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
    if (at == 0 || text[at - 1] != '\r') return false;
  }
  return true;
}

class TokenLineReader {
 public:
  TokenLineReader(const Grammar& grammar, const Source& lines) : grammar_(grammar), lines_(lines) {
    for (const SymbolId id : grammar.terminals())
      by_field_.emplace(field_of(grammar.symbol(id)), id);
  }

  TokenLines read() {
    const bool is_from_windows = has_windows_line_ends(lines_.text());
    for (std::string_view rest = lines_.text(); !rest.empty();) {
      std::string_view line = take_until(rest, '\n');
      if (is_from_windows && line.ends_with('\r')) line.remove_suffix(1);
      if (!trim(line).empty()) read_line(line);
    }
    // After a byte order mark nothing is taken for another encoding, so the spans stay true.
    return {Source::from_bytes("\uFEFF" + text_ + "\n", lines_.name()), std::move(tokens_)};
  }

 private:
  void read_line(std::string_view line) {
    const std::string_view place = take_until(line, '\t');
    const std::optional<Position> position = position_in(place);
    if (!position || line.empty()) {
      fail(place, "expected LINE:COLUMN, a terminal and its text, with tabs between them");
    }
    const bool has_text = line.find('\t') != std::string_view::npos;
    const SymbolId terminal = terminal_named(take_until(line, '\t'));
    if (terminal == end_of_input) return;
    const Symbol& symbol = grammar_.symbol(terminal);
    move_to(*position);
    const auto begin = static_cast<std::uint32_t>(text_.size());
    append(has_text ? unescape(line) : symbol.literal.empty() ? symbol.name : symbol.literal);
    tokens_.push_back({terminal, {begin, static_cast<std::uint32_t>(text_.size())}});
  }

  SymbolId terminal_named(std::string_view field) const {
    if (const auto found = by_field_.find(field); found != by_field_.end()) return found->second;
    const std::optional<SymbolId> terminal = find_terminal(grammar_, field);
    if (!terminal || grammar_.symbol(*terminal).kind == SymbolKind::error) {
      fail(field, "the grammar has no terminal " + utf8::quote(field));
    }
    return *terminal;
  }

  /// A place that lies behind, as after an include or a macro, becomes the next free one.
  void move_to(Position wanted) {
    if (wanted.line > here_.line) pad(wanted.line - here_.line, '\n');
    if (wanted.line == here_.line && wanted.column >= here_.column) {
      pad(wanted.column - here_.column, ' ');
    } else if (here_.column > 1) {
      pad(1, ' ');
    }
  }

  void pad(std::size_t count, char blank) {
    if (count > max_padding_bytes - padding_) {
      throw LimitExceeded(fmt::format("the places in {} pass the limit of {} MiB of blanks",
                                      lines_.name(), max_padding_bytes >> 20));
    }
    padding_ += count;
    append(std::string(count, blank));
  }

  void append(std::string_view piece) {
    for (const char byte : piece) {
      if (byte == '\r' || (byte == '\n' && !text_.ends_with('\r'))) {
        here_ = {here_.line + 1, 1};
      } else if (byte != '\n' && !utf8::is_continuation(byte)) {
        ++here_.column;
      }
      text_ += byte;
    }
  }

  [[noreturn]] void fail(std::string_view field, std::string message) const {
    const auto begin = static_cast<std::uint32_t>(field.data() - lines_.text().data());
    throw GrammarError(lines_, {{begin, begin}, std::move(message)});
  }

  const Grammar& grammar_;
  const Source& lines_;
  std::map<std::string, SymbolId, std::less<>> by_field_;
  std::string text_;
  std::vector<ScannedToken> tokens_;
  Position here_;
  std::size_t padding_ = 0;
};

}  // namespace

void print_token_lines(Output& out, const Grammar& grammar, const Source& source,
                       std::span<const ScannedToken> tokens) {
  Locator locator(source);
  for (const ScannedToken& token : tokens) {
    const Position position = locator.locate(token.span.begin);
    out << position.line << ':' << position.column << '\t'
        << field_of(grammar.symbol(token.terminal)) << '\t' << escape(source.text(token.span))
        << '\n';
  }
}

TokenLines read_token_lines(const Grammar& grammar, const Source& lines) {
  return TokenLineReader(grammar, lines).read();
}

}  // namespace twinparse::workbench
