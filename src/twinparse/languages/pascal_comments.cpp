#include "twinparse/languages/pascal_comments.h"

#include <algorithm>

namespace twinparse {
namespace {

/// `gap` holds only blanks and comments, and starts with a comment.
std::size_t comment_length(std::string_view gap) {
  if (gap.starts_with('{')) return gap.find('}') + 1;
  if (gap.starts_with('(')) return gap.find("*)", 2) + 2;
  return std::min(gap.find_first_of("\r\n"), gap.size());
}

}  // namespace

void for_each_pascal_comment(Parser& parser, const Source& source,
                             const std::function<void(Lexeme before, Span comment)>& visit) {
  Lexeme before;
  parser.scan(source, [&](Lexeme lexeme) {
    const bool is_last = lexeme.token == Token::end_of_input;
    const std::string_view text = source.text().substr(0, is_last ? SIZE_MAX : lexeme.span.begin);
    for (std::size_t at = before.span.end; (at = text.find_first_of("{(-/", at)) < text.size();) {
      const std::size_t end = at + std::max<std::size_t>(comment_length(text.substr(at)), 1);
      visit(before, {static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(end)});
      at = end;
    }
    before = lexeme;
    return true;
  });
}

}  // namespace twinparse
