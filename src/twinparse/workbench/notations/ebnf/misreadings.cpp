#include "twinparse/workbench/notations/ebnf/misreadings.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/productions/layout.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench::ebnf {
namespace {

bool starts_with_range(std::string_view text) {
  return text.size() >= 3 && text[1] == '-' && is_natural_range(text[0], text[2]);
}

/// `0-9` and `a-zA-Z_`, but not `a-list`.
bool is_ranges(std::string_view word) {
  if (word.starts_with('_')) word.remove_prefix(1);
  if (!starts_with_range(word)) return false;
  while (starts_with_range(word)) word.remove_prefix(3);
  return word.empty() || word == "_";
}

class MisreadingSearch {
 public:
  explicit MisreadingSearch(const Document& document) : document_(document) {
    for (const Definition& rule : document.definitions) heads_.insert(document.text_of(rule.head));
  }

  std::vector<Diagnostic> run() && {
    for (std::size_t token = 0; token + 1 < document_.tokens.size(); ++token) {
      if (kind_of(token) == TokenKind::head) doubt_head(token);
      if (is_bare_terminal(token)) doubt_word(token);
      document_.style == Notation::quoted ? doubt_quoted(token) : doubt_blackboard(token);
    }
    return std::move(warnings_);
  }

 private:
  TokenKind kind_of(std::size_t token) const { return document_.tokens[token].kind; }
  std::string_view characters() const { return document_.folded.characters; }

  bool is_bare_terminal(std::size_t token) const {
    return kind_of(token) == TokenKind::symbol && !document_.tokens[token].is_quoted &&
           !heads_.contains(document_.text_of(token));
  }

  bool is_whole_alternative(std::size_t token) const {
    return is_separator(kind_of(token - 1)) && is_separator(kind_of(token + 1));
  }

  /// The place of the first character after a token that is no blank, and after a head no arrow.
  std::size_t next_after(std::size_t token) const {
    const char* const skipped = kind_of(token) == TokenKind::head ? " \n:=->\x81" : " \n";
    return std::min(characters().find_first_not_of(skipped, document_.tokens[token].span.end),
                    characters().size());
  }

  /// `message` may have a `{}` for the token's text.
  void warn(std::size_t token, std::string_view message) {
    warnings_.push_back(
        {document_.span_of(token),
         fmt::format(fmt::runtime(message), utf8::excerpt(document_.text_of(token)))});
  }

  /// An alternative such as `id = exp` that has a line to itself looks like a rule.
  void doubt_head(std::size_t token) {
    if (!starts_line(document_.tokens, token, characters())) return;
    const Span span = document_.tokens[token].span;
    const std::size_t indent = column_of(document_.tokens[token], characters());
    const char arrow = characters()[characters().find_first_not_of(" \n", span.end)];
    const bool is_awaited = token > 0 && (kind_of(token - 1) == TokenKind::head ||
                                          kind_of(token - 1) == TokenKind::bar);
    if (token > 0 && indent > indent_ && (is_awaited || arrow != arrow_)) {
      warn(token,
           "this line starts a rule for '{}'; if it goes on with the rule above, join the lines "
           "or start it with '|'");
      return;
    }
    indent_ = indent;
    arrow_ = arrow;
  }

  /// The dots of `0..9` and `a | . . . | z`.
  bool is_dots_of_range(std::size_t token) const {
    const std::string_view text = document_.text_of(token);
    if (characters().substr(document_.tokens[token].span.begin).starts_with(". . .")) return true;
    if (text != ".." && text != "..." && text != "…") return false;
    const std::string_view first = document_.text_of(token - 1);
    const std::string_view last = document_.text_of(token + 1);
    return (text != ".." && is_whole_alternative(token)) ||
           (is_bare_terminal(token - 1) && first.size() == 1 && last.size() == 1 &&
            is_natural_range(first[0], last[0]));
  }

  /// The standards of C and Java put a small "opt" after what is optional.
  void doubt_optional(std::size_t token) {
    std::string_view stem = document_.text_of(token);
    if (!stem.ends_with("opt")) return;
    stem.remove_suffix(stem.ends_with("_opt") || stem.ends_with("-opt") ? 4 : 3);
    if (heads_.contains(stem)) {
      warn(token, "'{}' has no rule, so it is a terminal; in EBNF an optional part is [ name ]");
    }
  }

  void doubt_word(std::size_t token) {
    const std::string_view text = document_.text_of(token);
    const bool is_alone = is_whole_alternative(token);
    doubt_optional(token);
    if (is_ranges(text) || is_dots_of_range(token)) {
      warn(
          token,
          document_.style == Notation::quoted
              ? R"('{}' is one terminal, not a range; write ("a" … "z"), or use --notation w3c for [a-z])"
              : "'{}' is one terminal, not a range; write a | ... | z, or use --notation w3c for "
                "[a-z]");
    }
    const std::string word = utf8::ascii_lower_case(text);
    if (is_alone &&
        (word == "epsilon" || word == "eps" || word == "empty" || word == "<empty>" ||
         word == "λ" || word == "Λ" || word == "∈" || word == "∊" || word == "Є" || word == "ɛ")) {
      warn(token, "'{}' is a terminal; the empty string is ε, %empty or an empty alternative");
    }
  }

  bool touches_next(std::size_t token) const {
    return touch(document_.tokens[token], document_.tokens[token + 1]);
  }

  /// What means something else in regular expressions or lecture notes than in EBNF.
  void doubt_brackets(std::size_t token) {
    const TokenKind kind = kind_of(token);
    const TokenKind next = kind_of(token + 1);
    if (kind == TokenKind::close_curly && next == TokenKind::plus) {
      warn(token + 1, "braces may be empty even before '{}'; one or more is written ( ... )+");
    }
    const bool is_suffix =
        next == TokenKind::plus || next == TokenKind::star || next == TokenKind::question;
    if (kind == TokenKind::close_square && is_suffix && is_bare_terminal(token - 1) &&
        kind_of(token - 2) == TokenKind::open_square && !is_ranges(document_.text_of(token - 1)) &&
        touches_next(token - 1)) {
      warn(token - 1,
           "'{}' is read as one optional terminal; --notation w3c reads it as a class of "
           "characters");
    }
    if (kind == TokenKind::open_curly && touches_next(token - 1) && is_number(token + 1)) {
      warn(token + 1, "'{}' is read as a terminal that is repeated, and not as a count");
    }
  }

  bool is_number(std::size_t token) const {
    return is_bare_terminal(token) &&
           std::ranges::all_of(document_.text_of(token), ascii::is_digit);
  }

  void doubt_quoted(std::size_t token) {
    doubt_brackets(token);
    if (is_number(token) && kind_of(token + 1) == TokenKind::star) {
      warn(token,
           "this repeats the terminal '{}'; --notation iso reads it as a counted repetition");
    }
    const auto at = static_cast<std::uint32_t>(next_after(token));
    const std::string_view rest = characters().substr(at);
    if (rest.size() > 2 && rest.starts_with("#x") &&
        (ascii::is_digit(rest[2]) || ascii::is_upper(rest[2]))) {
      warnings_.push_back({document_.folded.in_source({at, at + 3}),
                           "this starts a comment; --notation w3c reads it as a character"});
    }
  }

  void doubt_blackboard(std::size_t token) {
    const std::string_view text = document_.text_of(token);
    if (text == "|" && document_.text_of(token + 1) == "|" &&
        document_.span_of(token + 1).begin == document_.span_of(token).end) {
      warn(token, "'||' is an empty alternative; for an operator, quote the terminals");
    }
  }

  const Document& document_;
  std::set<std::string_view> heads_;
  std::size_t indent_ = 0;  // of the last rule,
  char arrow_ = 0;          // and the first character of its arrow
  std::vector<Diagnostic> warnings_;
};

}  // namespace

std::vector<Diagnostic> find_misreadings(const Document& document) {
  return MisreadingSearch(document).run();
}

}  // namespace twinparse::workbench::ebnf
