#include "twinparse/syntax/trace_text.h"

#include <algorithm>

#include "twinparse/support/utf8.h"

namespace twinparse::trace_text {
namespace {

constexpr std::size_t deepest_level = 24;
constexpr std::size_t token_width = 12;
constexpr std::size_t remaining_width = 20;
constexpr std::size_t largest_tree = 25;

}  // namespace

std::vector<Lexeme> lexemes_of(Parser& parser, const Source& source) {
  std::vector<Lexeme> lexemes;
  parser.scan(source, [&lexemes](Lexeme lexeme) {
    lexemes.push_back(lexeme);
    return true;
  });
  return lexemes;
}

std::string indentation(std::size_t level) {
  const std::string blanks(2 * std::min(level, deepest_level), ' ');
  return level <= deepest_level ? blanks : blanks + "[" + std::to_string(level) + "] ";
}

std::string remaining(const Source& source, std::span<const Lexeme> lexemes) {
  std::string text;
  for (const Lexeme& lexeme : lexemes) {
    if (lexeme.token == Token::end_of_input) break;
    const std::string word = utf8::excerpt(source.text(lexeme.span), token_width);
    if (!text.empty() && text.size() + word.size() >= remaining_width) return text + " ...";
    text += (text.empty() ? "" : " ") + word;
  }
  return text.empty() ? std::string(name_of(Token::end_of_input)) : text;
}

std::string brief_tree(NodeView root) {
  if (is_leaf(root.kind())) return utf8::excerpt(root.text(), token_width);
  std::string text = "(" + std::string(name_of(root.kind()));
  if (root.nodes().size() > largest_tree) return text + " ...)";
  for (const NodeView child : root.children()) text += " " + brief_tree(child);
  return text + ")";
}

std::string column(std::string_view text, std::size_t width) {
  const std::size_t used = std::min(utf8::count_characters(text), width - 2);
  return std::string(text) + std::string(width - used, ' ');
}

}  // namespace twinparse::trace_text
