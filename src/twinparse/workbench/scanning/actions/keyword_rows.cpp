#include "twinparse/workbench/scanning/actions/keyword_rows.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

constexpr std::size_t max_row_tokens = 40;

class RowFinder {
 public:
  RowFinder(c::TokenSpan tokens, const TokenCodes& codes)
      : tokens_(tokens), partners_(c::match_brackets(tokens)), codes_(codes) {}

  std::vector<KeywordRow> find() {
    std::size_t owner_end = 0;
    bool in_gperf_words = false;
    for (std::size_t i = 0; i + 2 < tokens_.size(); ++i) {
      const c::Token& token = tokens_[i];
      if (i >= owner_end && token.is_name() && c::is_one_of(tokens_[i + 1].text, "[ = { (")) {
        owner_ = token.text;
      }
      if (token.starts_line && token.is("%") && tokens_[i + 1].is("%")) in_gperf_words ^= true;
      if (in_gperf_words && token.starts_line && tokens_[i + 1].is(",")) {
        for (std::size_t at = i + 2; at < tokens_.size() && !tokens_[at].starts_line; ++at) {
          if (add(token, at, tokens_.size())) break;
        }
      } else if (token.is("[") && partners_[i] == i + 2 && i + 4 < tokens_.size() &&
                 tokens_[i + 1].kind == c::TokenKind::string && tokens_[i + 3].is("=")) {
        owner_ = i > 0 ? tokens_[i - 1].text : owner_;
        add(tokens_[i + 1], i + 4, tokens_.size());
      } else if (partners_[i] > i && partners_[i] - i < max_row_tokens) {
        read_row(i);
      }
      owner_end = std::max(owner_end, partners_[i]);
    }
    return std::move(rows_);
  }

 private:
  void read_row(std::size_t opener) {
    const std::size_t end = partners_[opener];
    const c::Token* word = nullptr;
    for (std::size_t i = opener + 1; i < end; i = std::max(i, partners_[i]) + 1) {
      if (tokens_[i].is(";")) return;
      if (tokens_[i].kind == c::TokenKind::string && word == nullptr) word = &tokens_[i];
    }
    for (std::size_t i = opener + 1; word != nullptr && i < end;
         i = std::max(i, partners_[i]) + 1) {
      if (add(*word, i, end)) return;
    }
  }

  /// Adds a row if the name at `first`, which may be qualified, is a terminal.
  bool add(const c::Token& word, std::size_t first, std::size_t end) {
    while (first + 2 < end && tokens_[first + 1].is("::")) first += 2;
    const auto code = tokens_[first].is_name() ? codes_.code_of(tokens_[first].text) : std::nullopt;
    if (!code || codes_.terminal_of(*code) == no_symbol) return false;
    const bool is_quoted = word.kind == c::TokenKind::string;
    rows_.push_back(
        {is_quoted ? c::literal_value(word.text) : std::string(word.text), *code, owner_});
    return true;
  }

  c::TokenSpan tokens_;
  std::vector<std::size_t> partners_;
  const TokenCodes& codes_;
  std::string_view owner_;
  std::vector<KeywordRow> rows_;
};

}  // namespace

std::vector<KeywordRow> find_keyword_rows(c::TokenSpan tokens, const TokenCodes& codes) {
  return RowFinder(tokens, codes).find();
}

}  // namespace twinparse::workbench
