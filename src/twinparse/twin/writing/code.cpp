#include "twinparse/twin/writing/code.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::twin {

void Code::line(std::string_view text) {
  if (!text.empty()) text_.append(2 * static_cast<std::size_t>(depth_), ' ').append(text);
  text_ += '\n';
}

void Code::open(std::string_view text) {
  line(text);
  ++depth_;
}

void Code::close(std::string_view text) {
  --depth_;
  line(text);
}

bool Code::fits(std::string_view text) const {
  return 2 * static_cast<std::size_t>(depth_) + utf8::count_characters(text) <= width;
}

void Code::flow(std::string head, const std::vector<std::string>& pieces,
                std::string_view hanging) {
  bool is_first = true;
  for (const std::string& piece : pieces) {
    if (std::exchange(is_first, false)) {
      head += piece;
    } else if (fits(head + ' ' + piece)) {
      head += ' ' + piece;
    } else {
      line(head);
      head = std::string(hanging) + piece;
    }
  }
  line(head);
}

void Code::comment(std::string_view text) {
  const std::vector<std::string_view> words = split_at(text, " ");
  flow("// ", {words.begin(), words.end()}, "// ");
}

void Code::braced(const std::string& head, std::vector<std::string> items, std::string_view tail) {
  const std::string whole = head + '{' + joined(items, ", ") + '}' + std::string(tail);
  if (fits(whole) || items.empty()) return line(whole);
  for (std::string& item : items) item += ',';
  items.back().back() = '}';
  items.back() += tail;
  line(head + '{');
  flow("    ", items, "    ");
}

std::size_t Code::line_count() const {
  return static_cast<std::size_t>(std::ranges::count(text_, '\n'));
}

std::string string_literal(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    const bool could_be_trigraph = c == '?' && literal.back() == '?';
    if (c == '"' || c == '\\' || could_be_trigraph) {
      literal += {'\\', c};
    } else if (c < ' ' || c > '~') {
      literal += fmt::format("\\{:03o}", c & 0xFF);
    } else {
      literal += c;
    }
  }
  return literal + '"';
}

}  // namespace twinparse::twin
