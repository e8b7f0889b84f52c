#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace twinparse::twin {

/// C++ text, laid out as the written project's .clang-format asks.
class Code {
 public:
  static constexpr std::size_t width = 100;

  void line(std::string_view text = {});
  /// A line that ends in an opening brace, and one that starts with the closing brace.
  void open(std::string_view text);
  void close(std::string_view text = "}");
  void indent(int levels) { depth_ += levels; }

  bool fits(std::string_view text) const;
  /// `pieces` after `head`, as many on a line as fit, with one blank between two. Further lines
  /// start with `hanging`.
  void flow(std::string head, const std::vector<std::string>& pieces, std::string_view hanging);
  void comment(std::string_view text);
  /// `head{a, b, c}tail`, on as few lines as it takes.
  void braced(const std::string& head, std::vector<std::string> items, std::string_view tail);

  void append(const Code& other) { text_ += other.text_; }
  std::size_t line_count() const;
  const std::string& text() const { return text_; }

 private:
  std::string text_;
  int depth_ = 0;
};

/// A string literal of C++ that has just these bytes.
std::string string_literal(std::string_view text);

}  // namespace twinparse::twin
