// Warnings for comments that other Pascals read as part of the program.
#include <algorithm>
#include <array>
#include <set>

#include "twinparse/languages/advice.h"
#include "twinparse/languages/pascal_comments.h"
#include "twinparse/languages/pascal_refusals.h"
#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

constexpr TokenSet pascal_operand_ends{Token::name, Token::integer, Token::right_paren};
constexpr TokenSet pascal_operand_heads{Token::assign, Token::comma, Token::left_paren,
                                        Token::plus,   Token::minus, Token::star,
                                        Token::kw_div, Token::kw_mod};
constexpr std::size_t suspect_block = 256;

/// With a fixed length and no branch, the compiler makes this a few vector instructions.
bool block_has_suspect(const char* block) {
  char found = 0;
  for (std::size_t i = 0; i < suspect_block; ++i) {
    found |= static_cast<char>(((block[i] == '-') & (block[i + 1] == '-')) | (block[i] == '$'));
  }
  return found != 0;
}

bool is_suspect(std::string_view text, std::size_t at) {
  if (text[at] == '$') return text[at - 1] == '{' || text[at - 1] == '*';
  if (text[at] != '-' || text[at + 1] != '-' || text[at - 1] == '-') return false;
  const std::size_t before = text.find_last_not_of(" \t\r\n", at - 1);
  return before != std::string_view::npos && text[before] != ';';
}

/// Whether there may be a directive, or "--" after an operand. Most programs need no second scan.
bool has_suspect(std::string_view text) {
  for (std::size_t begin = 1; begin < text.size(); begin += suspect_block) {
    if (begin + suspect_block < text.size() && !block_has_suspect(&text[begin])) continue;
    for (std::size_t i = begin; i < std::min(begin + suspect_block, text.size() - 1); ++i) {
      if (is_suspect(text, i)) return true;
    }
  }
  return false;
}

/// The warning for a directive that picks or adds text, or none.
std::string directive_warning(std::string_view comment) {
  constexpr auto conditions = std::to_array<std::string_view>({"if", "ifdef", "ifndef", "ifopt"});
  if (!comment.starts_with("{$") && !comment.starts_with("(*$")) return {};
  const std::string_view rest = comment.substr(comment.find('$') + 1);
  const auto* const end = std::ranges::find_if_not(rest, ascii::starts_name);
  const std::string name = utf8::ascii_lower_case({rest.begin(), end});
  const std::string start =
      "the directive " + utf8::quote("$" + name) + " is only a comment here, ";
  if (std::ranges::count(conditions, name) != 0) return start + "so all its branches are run";
  const bool includes = name == "include" || (name == "i" && *end == ' ');
  return includes ? start + "so no file is included" : "";
}

/// Tells `5 --1` and `5 -- x` from `5 -- five in all`.
class DashReader {
 public:
  DashReader(Parser& parser, const Source& source) : parser_(parser), source_(source) {}

  /// Whether the text after the dashes is an expression over the program's own names.
  bool continues_expression(Span comment) {
    constexpr TokenSet ends{Token::end_of_input, Token::semicolon, Token::comma,   Token::dot,
                            Token::kw_end,       Token::kw_else,   Token::kw_then, Token::kw_do,
                            Token::kw_to,        Token::kw_downto};
    constexpr TokenSet prefixes{Token::left_paren, Token::minus, Token::plus};
    constexpr TokenSet infixes{
        Token::plus,          Token::minus,  Token::star,       Token::kw_div,       Token::kw_mod,
        Token::equal,         Token::less,   Token::less_equal, Token::less_greater, Token::greater,
        Token::greater_equal, Token::kw_and, Token::kw_or};
    const Source rest = Source::from_bytes(source_.text(comment).substr(2));
    const std::set<std::string>& known = names();
    bool has_operand = false;
    bool continues = false;
    parser_.scan(rest, [&](Lexeme lexeme) {
      const Token token = lexeme.token;
      if (!has_operand) {
        has_operand = token == Token::integer ||
                      (token == Token::name &&
                       known.contains(utf8::ascii_lower_case(rest.text(lexeme.span))));
        return has_operand || prefixes.contains(token);
      }
      continues = ends.contains(token);
      has_operand = !infixes.contains(token);
      return !has_operand || token == Token::right_paren;
    });
    return continues;
  }

 private:
  const std::set<std::string>& names() {
    if (!names_.empty()) return names_;
    parser_.scan(source_, [&](Lexeme lexeme) {
      if (lexeme.token == Token::name)
        names_.insert(utf8::ascii_lower_case(source_.text(lexeme.span)));
      return true;
    });
    names_.emplace();  // So that a program without names is scanned only once.
    return names_;
  }

  Parser& parser_;
  const Source& source_;
  std::set<std::string> names_;
};

/// Where an operand is due, a comment is common, so only `--x` without a blank is suspect.
bool may_be_signs(Token before, std::string_view comment) {
  return pascal_operand_ends.contains(before) ||
         (pascal_operand_heads.contains(before) && !comment.starts_with("-- "));
}

void warn_of_comments(Parser& parser, const Source& source, DiagnosticList& warnings) {
  struct Suspect {
    Span comment;
    bool touches_operand;
  };
  std::vector<Suspect> suspects;
  for_each_pascal_comment(parser, source, [&](Lexeme before, Span comment) {
    const std::string_view text = source.text(comment);
    if (text.starts_with("--") ? may_be_signs(before.token, text)
                               : !directive_warning(text).empty()) {
      suspects.push_back({comment, pascal_operand_ends.contains(before.token) &&
                                       before.span.end == comment.begin});
    }
  });
  DashReader dashes(parser, source);
  for (const auto& [comment, touches_operand] : suspects) {
    if (!source.text(comment).starts_with("--")) {
      warnings.add({.span = comment, .message = directive_warning(source.text(comment))});
    } else if (touches_operand || dashes.continues_expression(comment)) {
      warnings.add({.span = {comment.begin, comment.begin + 2},
                    .message = "'--' starts a comment here, but other Pascals read two minus "
                               "signs; put a blank between the signs, or use '//'"});
    }
  }
}

}  // namespace

void advise_on_pascal(Parser& parser, const Source& source, ParseResult& result) {
  if (!result.ok()) name_missing_features(parser, source, result.errors);
  if (has_suspect(source.text())) warn_of_comments(parser, source, result.warnings);
}

}  // namespace twinparse
