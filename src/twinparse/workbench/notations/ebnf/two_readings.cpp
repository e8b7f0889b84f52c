#include "twinparse/workbench/notations/ebnf/two_readings.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/ebnf/typography.h"
#include "twinparse/workbench/notations/productions/layout.h"

namespace twinparse::workbench::ebnf {
namespace {

constexpr std::string_view choose_style =
    "--notation blackboard chooses the first reading, and --notation ebnf the second";
constexpr std::string_view keep_terminal = "or choose the terminal with --notation blackboard";

class TwoReadingsSearch {
 public:
  TwoReadingsSearch(const Document& document, const std::vector<bool>& repeats)
      : document_(document), tokens_(document.tokens), repeats_(repeats) {}

  std::vector<Diagnostic> run() && {
    for (std::size_t i = 0; i + 1 < tokens_.size(); ++i) {
      if (kind_of(i) == TokenKind::head) start_rule(i);
      if (kind_of(i) == TokenKind::head || rule_count_ == 0) continue;
      doubt_arrow(i);
      doubt_suffix(i);
      doubt_comment(i);
      doubt_rule_number(i);
      follow_brackets(i);
      const TokenKind next = kind_of(i + 1);
      const bool can_end = kind_of(i) == TokenKind::terminator || kind_of(i) == TokenKind::comma;
      if (can_end && (next == TokenKind::head || next == TokenKind::end)) {
        endings_[document_.first_folded(i)].push_back(i);
      }
    }
    doubt_endings();
    doubt_lines();
    return std::move(warnings_);
  }

 private:
  struct Bracket {
    std::size_t token = 0;
    bool holds_bar = false;
  };

  TokenKind kind_of(std::size_t token) const { return document_.kind_of(token); }
  std::string_view characters() const { return document_.folded.characters; }
  std::string_view from(std::size_t token) const {
    return characters().substr(tokens_[token].span.begin);
  }
  bool is_first_on_line(std::size_t token) const {
    return starts_line(tokens_, token, characters());
  }

  void warn(std::string_view sort, std::size_t token, std::string message) {
    if (sorts_.emplace(sort).second)
      warnings_.push_back({document_.span_of(token), std::move(message)});
  }

  void start_rule(std::size_t head) {
    ++rule_count_;
    open_.clear();
    head_ = head;
    arrow_ = characters().substr(characters().find_first_not_of(" \n", tokens_[head].span.end), 2);
  }

  /// `=` and `:` are common terminals, so they count only where the rules are written with them.
  bool is_like_an_arrow(std::size_t token) const {
    const auto is_pointed = [](std::string_view text) {
      return text.starts_with("->") || text.starts_with("--") || text.starts_with(folded::arrow);
    };
    const std::string_view text = from(token);
    if (kind_of(token) == TokenKind::arrow) {
      if (is_pointed(text)) return is_pointed(arrow_);
      return text.starts_with("::=") || (text[0] == arrow_[0] && !text.starts_with("::") &&
                                         arrow_ != "::" && weak_arrow_length(arrow_) == 0);
    }
    const bool could_be_head = is_first_on_line(token - 1) && !is_separator(kind_of(token - 2));
    return weak_arrow_length(text) > 0 && (text.starts_with(arrow_) || could_be_head);
  }

  void doubt_arrow(std::size_t i) {
    const bool follows_name = kind_of(i - 1) == TokenKind::symbol;
    const bool follows_prime = folded::is_quote(from(i - 1)[0]);
    if (!(follows_name || follows_prime || is_closing(kind_of(i - 1))) || !is_like_an_arrow(i))
      return;
    const std::string name =
        follows_name ? utf8::quote(document_.text_of(i - 1)) : "what precedes it";
    warn("arrow", i,
         fmt::format(
             "this arrow inside a rule is read as a terminal, but could start a rule for {}; "
             "start a line with that rule, {}",
             name, keep_terminal));
  }

  /// A mark after a blank with no operand to follow, but not in postfix rules: `S -> S S +`.
  bool is_loose_suffix(std::size_t i) const {
    return (is_separator(kind_of(i + 1)) || is_closing(kind_of(i + 1))) &&
           document_.folded_of(i - 1) != document_.folded_of(head_);
  }

  /// `ARG*`, `ARG *` and `(a b)+`, but not the operators in `E+T`, `E + T` and `i++`.
  void doubt_suffix(std::size_t i) {
    const TokenKind kind = kind_of(i);
    if (kind != TokenKind::star && kind != TokenKind::plus && kind != TokenKind::question) return;
    const bool follows_operand = kind_of(i - 1) == TokenKind::symbol || is_closing(kind_of(i - 1));
    const TokenKind next = kind_of(i + 1);
    const bool goes_on =
        touch(tokens_[i], tokens_[i + 1]) && (next == TokenKind::symbol || is_opening(next) ||
                                              next == kind || from(i + 1).starts_with('='));
    if (!follows_operand || repeats_[i - 1] || goes_on) return;
    if (!touch(tokens_[i - 1], tokens_[i]) && !is_loose_suffix(i)) return;
    warn(document_.folded_of(i), i,
         fmt::format("'{}' is read as a terminal, but in EBNF it {}; {}", document_.text_of(i),
                     kind == TokenKind::question ? "makes the item before it optional"
                                                 : "repeats the item before it",
                     choose_style));
  }

  void doubt_comment(std::size_t i) {
    constexpr std::size_t longest_comment = 400;
    if (touch(tokens_[i - 1], tokens_[i]) && from(i - 1)[0] == from(i)[0]) return;
    const std::string_view text = from(i).substr(0, longest_comment);
    const std::string_view line = text.substr(0, text.find('\n'));
    const bool has_words = line.find_first_not_of("#/-%; ") != std::string_view::npos;
    const bool is_known =
        text.starts_with("/*") ||
        (text.starts_with("(*") && text.find("*)", 2) != std::string_view::npos) ||
        ((text.starts_with('#') || text.starts_with("//")) && (has_words || is_first_on_line(i)));
    if (is_known) {
      warn("comment", i,
           fmt::format("this mark is read as a terminal, but in EBNF it starts a comment; {}",
                       choose_style));
    } else if (has_words && is_foreign_comment(i)) {
      warn("comment", i,
           fmt::format(
               "this mark is read as a terminal, but could start a comment; remove the comment, {}",
               keep_terminal));
    }
  }

  /// `--`, `%` and `;` are common terminals. They look like a comment if they are set off.
  bool is_foreign_comment(std::size_t i) const {
    const std::string_view text = from(i);
    if (!text.starts_with("-- ") && !text.starts_with("% ") && !text.starts_with("; ") &&
        !text.starts_with(";;"))
      return false;
    if (is_separator(kind_of(i - 1)) && kind_of(i - 1) != TokenKind::terminator) return false;
    const bool is_set_off = tokens_[i].span.begin > tokens_[i - 1].span.end + 1;
    const bool has_two_words = i + 4 < tokens_.size() && kind_of(i + 2) == TokenKind::symbol &&
                               kind_of(i + 3) == TokenKind::symbol;
    return is_first_on_line(i) || is_set_off || (text.starts_with("--") && has_two_words);
  }

  /// The `(1)` with which a book ends a line.
  void doubt_rule_number(std::size_t i) {
    const std::string_view text = from(i);
    const std::size_t length = rule_number_length(text);
    if (length == 0 || text[0] != '(' || is_separator(kind_of(i - 1)) ||
        touch(tokens_[i - 1], tokens_[i]) ||
        !trim(text.substr(0, text.find('\n')).substr(length)).empty()) {
      return;
    }
    warn(
        "number", i,
        "this number is read as terminals, but could be that of the rule; remove it, or choose the "
        "terminals with --notation blackboard");
  }

  /// The standards of C and Java give each alternative a line below the arrow, and have no bars.
  void doubt_lines() {
    if (std::ranges::count(tokens_, TokenKind::bar, &Lexeme::kind) > 0) return;
    bool starts_below = false;
    for (std::size_t i = 1; i + 1 < tokens_.size(); ++i) {
      if (kind_of(i) == TokenKind::head) continue;
      if (kind_of(i - 1) == TokenKind::head) {
        starts_below = is_first_on_line(i);
      } else if (starts_below && is_first_on_line(i)) {
        return warn(
            "lines", i,
            "this line is read as going on with the one above, but could be an alternative; "
            "start it with '|', or choose the first reading with --notation blackboard");
      }
    }
  }

  void follow_brackets(std::size_t i) {
    if (is_opening(kind_of(i))) open_.push_back({i});
    if (open_.empty()) return;
    if (kind_of(i) == TokenKind::bar) open_.back().holds_bar = true;
    if (!is_closing(kind_of(i))) return;
    const Bracket bracket = open_.back();
    open_.pop_back();
    const std::string pair{document_.first_folded(bracket.token), ' ', document_.first_folded(i)};
    const char* const meaning = pair == "{ }"   ? "repeat what they hold"
                                : pair == "[ ]" ? "make what they hold optional"
                                : pair == "( )" && bracket.holds_bar
                                    ? "group the alternatives inside"
                                    : nullptr;
    if (meaning == nullptr || repeats_[i] || bracket.token + 1 == i) return;
    warn(pair, bracket.token,
         fmt::format("'{}' and '{}' are read as terminals, but in EBNF they {}; {}", pair.front(),
                     pair.back(), meaning, choose_style));
  }

  /// A mark that ends all rules but one is more likely forgotten there than a terminal elsewhere.
  void doubt_endings() {
    for (const auto& [mark, tokens] : endings_) {
      const std::size_t least = mark == ';' ? 3 : 2;
      if (tokens.size() < least || tokens.size() + 1 != rule_count_) continue;
      warn("ending", tokens.front(),
           fmt::format(
               "'{}' is read as a terminal, but could be the end of a rule; remove it there, {}",
               mark, keep_terminal));
    }
  }

  const Document& document_;
  const Tokens& tokens_;
  const std::vector<bool>& repeats_;
  std::size_t rule_count_ = 0;
  std::size_t head_ = 0;
  std::string_view arrow_;  // the start of that head's
  std::vector<Bracket> open_;
  std::map<char, std::vector<std::size_t>> endings_;
  std::set<std::string> sorts_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace

std::vector<Diagnostic> find_two_readings(const Document& document,
                                          const std::vector<bool>& repeats) {
  return TwoReadingsSearch(document, repeats).run();
}

}  // namespace twinparse::workbench::ebnf
