#include "twinparse/workbench/notations/bison/outline.h"

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/c_code/tokens.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

struct Word {
  std::string_view text;
  std::uint32_t line = 0;

  bool is_name() const { return ascii::starts_name(front()) || front() == '.'; }
  bool is_symbol() const { return is_name() || front() == '"' || front() == '\''; }
  char front() const { return text.front(); }
};

/// Splits a Bison file into words, up to its epilogue. Code, comments, `<types>` and `[names]` are
/// passed over.
class WordScanner {
 public:
  explicit WordScanner(std::string_view text) : text_(text) {}

  std::vector<Word> scan() {
    std::vector<Word> words;
    std::uint32_t line = 1;
    for (int sections = 0; at_ < text_.size() && sections < 2;) {
      const std::size_t begin = at_;
      const bool is_word = !skip_filler();
      if (is_word) skip_word();
      const std::string_view passed = text_.substr(begin, at_ - begin);
      if (is_word) words.push_back({passed, line});
      sections += passed == "%%" ? 1 : 0;
      line += static_cast<std::uint32_t>(std::ranges::count(passed, '\n'));
    }
    return words;
  }

 private:
  bool sees(std::string_view start) const { return text_.substr(at_).starts_with(start); }
  bool sees_quote() const { return sees("\"") || sees("'"); }

  void skip_piece_of_code() { at_ += sees("->") ? 2 : c::piece_length(text_.substr(at_)); }

  void skip_nested(char open, char close) {
    int depth = 0;
    do {
      depth += (text_[at_] == open ? 1 : 0) - (text_[at_] == close ? 1 : 0);
      skip_piece_of_code();
    } while (depth > 0 && at_ < text_.size());
  }

  bool skip_filler() {
    if (sees("%{")) {
      while (at_ < text_.size() && !sees("%}")) skip_piece_of_code();
    } else if (sees("{") || sees("<")) {
      skip_nested(text_[at_], sees("{") ? '}' : '>');
    } else if (sees("[")) {
      at_ = std::min(text_.find(']', at_), text_.size() - 1) + 1;
    } else if (sees("_(") || ascii::is_space(text_[at_])) {
      ++at_;
    } else if (sees("/*") || sees("//")) {
      skip_piece_of_code();
    } else {
      return false;
    }
    return true;
  }

  void skip_word() {
    const auto is_inside = [](char c) { return ascii::is_in_name(c) || c == '.' || c == '-'; };
    if (sees_quote()) {
      skip_piece_of_code();
    } else if (sees("%%")) {
      at_ += 2;
    } else if (const char first = text_[at_++]; first == '%' || is_inside(first)) {
      while (at_ < text_.size() && is_inside(text_[at_])) ++at_;
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

void read_setting(std::string_view word, std::string_view next, BisonSettings& settings) {
  if (word == "%glr-parser") {
    settings.glr = true;
  } else if (word == "%no-default-prec" || word == "%default-prec") {
    settings.default_precedence = word == "%default-prec";
  } else if (word == "lr.type") {
    for (const char* type : {"ielr", "canonical-lr"}) {
      if (next.find(type) != std::string_view::npos) settings.lr_type = type;
    }
  }
}

/// The GLR skeleton alone splits at no conflict: Bison has settled them all for it.
bool is_glr_by_skeleton(const std::vector<Word>& words) {
  const auto skeleton = std::ranges::find(words, "%skeleton", &Word::text);
  return words.end() - skeleton > 1 && skeleton[1].text.starts_with("\"glr") &&
         std::ranges::count(words, "%nondeterministic-parser", &Word::text) > 0;
}

void read_declarations(const std::vector<Word>& words, Outline& outline) {
  std::string_view directive;
  std::string_view token;
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    const Word& word = words[i];
    read_setting(word.text, words[i + 1].text, outline.settings);
    if (word.front() == '%' || word.front() == ';' || word.front() == ':') {
      directive = word.text;
      token = {};
    } else if (word.is_symbol() && (directive == "%token" || directive == "%term")) {
      const bool is_alias = word.front() == '"';
      if (is_alias && !token.empty()) outline.name_of_alias.emplace(word.text, token);
      token = is_alias ? "" : word.text;
    }
  }
}

void read_rules(const std::vector<Word>& words, std::vector<OutlinedRule>& rules) {
  const auto mark = std::ranges::find(words, "%%", &Word::text);
  bool is_open = false;
  for (auto word = mark; word != words.end(); ++word) {
    const bool has_next = word + 1 != words.end();
    if (word->is_name() && has_next && word[1].text == ":") {
      rules.push_back({word->text, {}, word[1].line});
      is_open = true;
    } else if (word->text == "|" && !rules.empty()) {
      rules.push_back({rules.back().lhs, {}, word->line});
      is_open = true;
    } else if (word->text == ";") {
      is_open = false;
    } else if (is_open && word->is_symbol() && word[-1].text != "%prec") {
      if (rules.back().rhs.empty()) rules.back().line = word->line;
      rules.back().rhs.push_back(word->text);
    }
  }
}

}  // namespace

Outline scan_outline(std::string_view text) {
  const std::vector<Word> words = WordScanner(text).scan();
  Outline outline;
  outline.settings.glr = is_glr_by_skeleton(words);
  read_declarations(words, outline);
  read_rules(words, outline.rules);
  return outline;
}

std::optional<Span> find_stray_character(std::string_view text) {
  for (const Word& word : WordScanner(text).scan()) {
    const auto begin = static_cast<std::uint32_t>(word.text.data() - text.data());
    const auto length = static_cast<std::uint32_t>(utf8::valid_length(text.substr(begin)));
    if (length > 1) return Span{begin, begin + length};
  }
  return std::nullopt;
}

}  // namespace twinparse::workbench
