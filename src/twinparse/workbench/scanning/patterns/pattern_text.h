#pragma once

#include <string>
#include <string_view>

namespace twinparse::workbench {

/// The rest of a file, with the text of definitions pushed in front of it.
class PatternText {
 public:
  /// Consumes `rest`, so that the caller can tell the place of an error.
  explicit PatternText(std::string_view& rest) : rest_(rest) {}

  /// A newline beyond the end.
  [[nodiscard]] char peek(std::size_t offset) const {
    if (offset < pushed_.size()) return pushed_[pushed_.size() - 1 - offset];
    offset -= pushed_.size();
    return offset < rest_.size() ? rest_[offset] : '\n';
  }
  [[nodiscard]] bool is_spent() const { return pushed_.empty() && rest_.empty(); }
  [[nodiscard]] bool is_line_end(std::size_t offset) const {
    return peek(offset) == '\n' || (peek(offset) == '\r' && peek(offset + 1) == '\n');
  }
  [[nodiscard]] bool is_blank(std::size_t offset) const {
    return peek(offset) == ' ' || peek(offset) == '\t' || is_line_end(offset);
  }
  [[nodiscard]] bool sees(std::string_view mark) const {
    for (std::size_t i = 0; i < mark.size(); ++i) {
      if (peek(i) != mark[i]) return false;
    }
    return true;
  }
  [[nodiscard]] const std::string& taken() const { return taken_; }

  char take() {
    taken_ += peek(0);
    drop();
    return taken_.back();
  }
  bool accept(std::string_view mark) {
    if (!sees(mark)) return false;
    for (std::size_t i = 0; i < mark.size(); ++i) take();
    return true;
  }
  /// Puts `text` in place of the next `count` bytes.
  void replace(std::size_t count, std::string_view text) {
    while (count-- > 0) drop();
    pushed_.append(text.rbegin(), text.rend());
  }

 private:
  void drop() {
    if (!pushed_.empty()) {
      pushed_.pop_back();
    } else if (!rest_.empty()) {
      rest_.remove_prefix(1);
    }
  }

  std::string_view& rest_;
  std::string pushed_;  ///< backwards
  std::string taken_;
};

}  // namespace twinparse::workbench
