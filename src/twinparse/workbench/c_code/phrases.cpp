#include "twinparse/workbench/c_code/phrases.h"

#include <algorithm>
#include <utility>

namespace twinparse::workbench::c {
namespace {

constexpr std::string_view basic_types =
    "void char short int long float double signed unsigned bool _Bool auto";
constexpr std::string_view type_qualifiers =
    "const volatile static extern register inline constexpr typedef typename thread_local mutable "
    "restrict __restrict";
constexpr std::string_view type_tags = "struct class union enum";
constexpr std::string_view statement_words =
    "if else while do for switch case default break continue goto return try catch throw BEGIN";
constexpr std::size_t max_template_tokens = 64;
constexpr std::size_t max_type_tokens = 128;
constexpr int max_struct_depth = 20;

class PhraseMarker {
 public:
  PhraseMarker(TokenSpan tokens, Store& store)
      : tokens_(tokens), partners_(match_brackets(tokens)), store_(store) {}

  std::vector<Phrase> mark() {
    while (at_ < tokens_.size()) {
      const bool starts_statement = std::exchange(at_statement_, false);
      const bool starts_head = std::exchange(at_head_, false);
      if (ends_macro_statement_ == at_ && at_ > 0) {
        ends_macro_statement_ = 0;
        phrases_.push_back({PhraseKind::fixed, ";", tokens_[at_ - 1].place});
        at_statement_ = true;
      } else if (!(starts_statement || starts_head) || !mark_statement_start(starts_head)) {
        mark_other(starts_statement);
      }
    }
    phrases_.push_back({PhraseKind::fixed, ";", {}});
    return std::move(phrases_);
  }

 private:
  enum class Bracket : std::uint8_t { plain, head, block, list };

  struct Type {
    std::size_t end = 0;
    std::string text{};
    bool is_certain = false;  ///< it has a word that only a type can have
    std::size_t body = 0;     ///< the `{` of a struct or enumeration, or 0
  };

  [[nodiscard]] std::string_view text(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].text : std::string_view();
  }
  [[nodiscard]] bool is_word(std::size_t index) const {
    return index < tokens_.size() && tokens_[index].is_name();
  }
  [[nodiscard]] bool is_plain_name(std::size_t index) const {
    const std::string_view word = text(index);
    return is_word(index) && !is_one_of(word, statement_words) && !is_one_of(word, basic_types) &&
           !is_one_of(word, type_qualifiers) && !is_word_operator(index);
  }
  /// In C, `new` and `delete` are names like any other.
  [[nodiscard]] bool is_word_operator(std::size_t index) const {
    if (text(index) == "delete" && text(index + 1) == "[") return text(index + 2) == "]";
    return text(index) == "sizeof" || (is_one_of(text(index), "new delete") && is_word(index + 1));
  }
  [[nodiscard]] std::size_t past_brackets(std::size_t index) const {
    return std::max(index, partners_[index]) + 1;
  }

  /// Past `<...>` at `index`, if that holds only what types can hold. Otherwise `index`.
  [[nodiscard]] std::size_t past_template(std::size_t index, bool in_type) const {
    if (text(index) != "<") return index;
    int depth = 0;
    for (std::size_t i = index; i < std::min(tokens_.size(), index + max_template_tokens); ++i) {
      depth += text(i) == "<" ? 1 : text(i) == ">" ? -1 : text(i) == ">>" ? -2 : 0;
      if (depth == 0) return in_type || is_one_of(text(i + 1), "( :: {") ? i + 1 : index;
      if (tokens_[i].kind == TokenKind::mark && !is_one_of(text(i), "< > >> :: * & ,")) break;
    }
    return index;
  }

  /// Past `a::b<c>::d`, which is added to `name` as `a::b::d`.
  std::size_t past_name(std::size_t index, std::string& name, bool in_type) const {
    if (text(index) == "::") ++index;
    while (is_word(index)) {
      name += text(index);
      index = past_template(index + 1, in_type);
      if (text(index) != "::" || !is_word(index + 1)) break;
      name += text(index++);
    }
    return index;
  }

  [[nodiscard]] Type type_at(std::size_t index) const {
    Type type{.end = index};
    for (bool has_base = false; type.end < index + max_type_tokens || type.body != 0;) {
      const std::string_view word = text(type.end);
      const bool is_tag = is_one_of(word, type_tags);
      if (is_tag || is_one_of(word, basic_types) || is_one_of(word, type_qualifiers)) {
        type.text.append(word) += ' ';
        type.is_certain = true;
        has_base |= is_one_of(word, basic_types);
        ++type.end;
        if (!is_tag || is_one_of(text(type.end), type_tags)) continue;
        has_base = true;
        read_tagged(type);
      } else if (!has_base &&
                 (is_plain_name(type.end) || (word == "::" && is_word(type.end + 1)))) {
        if (type.is_certain && is_one_of(text(type.end + 1), "= ; ,")) break;  // `static n = 0;`
        type.end = past_name(type.end, type.text, true);
        type.text += ' ';
        has_base = true;
      } else {
        break;
      }
    }
    return type;
  }

  void read_tagged(Type& type) const {
    const std::size_t before = type.end;
    type.end = past_name(type.end, type.text, true);
    if (type.end == before) type.text += "#" + std::to_string(store_.fields.size());
    type.text += ' ';
    if (text(type.end) == ":" && text(type.end + 2) == "{") type.end += 2;
    if (text(type.end) == "{") {
      type.body = type.end;
      type.end = past_brackets(type.end);
    }
  }

  [[nodiscard]] std::size_t past_stars(std::size_t index) const {
    while (is_one_of(text(index), "* & && const")) ++index;
    return index;
  }

  /// Takes what only the start of a statement, or of the head of a `for` or `if`, can have.
  bool mark_statement_start(bool is_head) {
    if (is_one_of(text(at_), "using static_assert _Static_assert")) {
      if (text(at_ + 2) == "=") {
        const Type aliased = type_at(at_ + 3);
        store_.typedefs[text(at_ + 1)] =
            store_.keep(aliased.text + (text(aliased.end) == "*" ? "*" : ""));
      }
      while (at_ < tokens_.size() && text(at_) != ";") at_ = past_brackets(at_);
      return true;
    }
    if (text(at_) == "[" && text(at_ + 1) == "[") {
      at_ = past_brackets(at_);
      at_statement_ = true;
      return true;
    }
    const Type type = type_at(at_);
    if (type.end == at_) return false;
    const std::size_t name = past_stars(type.end);
    const bool names_variable =
        is_plain_name(name) && !is_one_of(text(at_), "ECHO REJECT YY_BREAK") &&
        (name + 1 == tokens_.size() || is_one_of(text(name + 1), is_head ? "= :" : "= ; , [ ( {"));
    if (names_variable || (type.is_certain && text(type.end) != "(")) {
      if (type.body != 0) declare(type);
      add(PhraseKind::type, store_.keep(type.text), type.end);
      if (is_head && text(name) == "[") mark_bindings(name);
      return true;
    }
    // A macro from a header may be a whole statement, with no `;` after it.
    const std::size_t end = text(type.end) == "(" ? past_brackets(type.end) : type.end;
    if (!is_head && (is_word(end) || text(end) == "}" || (text(end) == "{" && end > type.end))) {
      ends_macro_statement_ = end;
    }
    return false;
  }

  /// `auto& [a, b]` is taken as `auto a, b`.
  void mark_bindings(std::size_t opener) {
    for (at_ = opener + 1; at_ < partners_[opener];)
      add(is_word(at_) ? PhraseKind::name : PhraseKind::fixed);
    at_ = past_brackets(opener);
  }

  void declare(const Type& type) {
    const bool is_enumeration = type.text.find("enum ") != std::string::npos;
    std::vector<std::string_view> fields;
    std::int64_t next_value = 0;
    const std::size_t end = partners_[type.body];
    for (std::size_t first = type.body + 1, i = first; i <= end; i = past_brackets(i)) {
      if (i < end && !is_one_of(text(i), ", ;")) continue;
      if (i > first && is_enumeration) {
        const auto value = text(first + 1) == "="
                               ? constant_value(without_bodies(first + 2, i), store_)
                               : std::optional(next_value);
        if (!value) break;
        store_.enumerators[text(first)] = *value;
        next_value = static_cast<std::int64_t>(static_cast<std::uint64_t>(*value) + 1);
      } else if (i > first) {
        fields.push_back(field_name(first, i));
      }
      first = i + 1;
    }
    if (!is_enumeration) declare_members(type.body, is_one_of("union", type.text), 0);
    std::string_view name = store_.keep(type.text);
    name = name.substr(0, name.find_last_not_of(' ') + 1);
    if (name.ends_with(" const")) name.remove_suffix(6);
    store_.fields[name.substr(name.rfind(' ') + 1)] = std::move(fields);
  }

  void declare_members(std::size_t body, bool is_in_union, int depth) {
    std::string_view type;
    const std::size_t end = partners_[body];
    const bool is_constructed = has_constructor(body);
    for (std::size_t first = body + 1, i = first; i < end; i = past_brackets(i)) {
      if (text(i) == "{" && is_one_of(text(i - 1), ") } const override noexcept")) {
        first = past_brackets(i);  // the body of a method
        continue;
      }
      if (text(i) == "{" && depth < max_struct_depth) {
        declare_members(i, is_in_union || text(first) == "union", depth + 1);
      }
      if (!is_one_of(text(i), ", ;")) continue;
      std::size_t name = first;
      if (text(first - 1) != ",") {
        if (text(first + 1) == ":" && first + 2 < i && !is_one_of(text(first), basic_types))
          first += 2;  // `public:`
        const Type found = type_at(first);
        type = store_.keep(found.text);
        name = found.end;
      }
      Member member{is_word(name) && text(name + 1) != "[" ? type : "", 0, is_in_union};
      if (text(name + 1) == ":" && name + 2 < i) {
        member.bits = constant_value(without_bodies(name + 2, i), store_).value_or(0);
      }
      Member& known = store_.members.try_emplace(field_name(first, i), member).first->second;
      if (known.type != member.type || known.bits != member.bits) {
        known.type = "";
        known.bits = 0;
      }
      known.is_in_union |= is_in_union;
      known.is_initialized |= is_constructed || has_initializer(name, i);
      first = i + 1;
    }
  }

  /// A constructor is a function with no type before its name.
  [[nodiscard]] bool has_constructor(std::size_t body) const {
    for (std::size_t i = body + 1; i < partners_[body]; i = past_brackets(i)) {
      if (is_plain_name(i) && text(i + 1) == "(" && text(i + 2) != "*" &&
          is_one_of(text(i - 1), "{ } ; : explicit constexpr inline"))
        return true;
    }
    return false;
  }

  /// Other than `= 0` and its like, for the member that stands from `name` to `end`.
  [[nodiscard]] bool has_initializer(std::size_t name, std::size_t end) const {
    while (name < end && !is_one_of(text(name), "= {")) name = past_brackets(name);
    for (; name < end; ++name) {
      if (!is_one_of(text(name), "= { } 0 false NULL nullptr")) return true;
    }
    return false;
  }

  /// Nothing if the tokens hold braces, so that reading a value declares no further type.
  [[nodiscard]] TokenSpan without_bodies(std::size_t first, std::size_t end) const {
    const TokenSpan tokens = tokens_.subspan(first, end - std::min(first, end));
    return std::ranges::find(tokens, "{", &Token::text) == tokens.end() ? tokens : TokenSpan();
  }

  [[nodiscard]] std::string_view field_name(std::size_t first, std::size_t end) const {
    std::string_view name;
    for (std::size_t i = first; i < end && !is_one_of(text(i), "= :"); i = past_brackets(i)) {
      if (is_word(i)) name = text(i);
    }
    return name;
  }

  [[nodiscard]] bool follows_operand() const {
    if (phrases_.empty()) return false;
    const Phrase& last = phrases_.back();
    return last.kind <= PhraseKind::unreadable || last.is("]") || (last.is(")") && !ended_head_);
  }

  [[nodiscard]] bool follows_one_of(std::string_view words) const {
    return !phrases_.empty() && phrases_.back().kind == PhraseKind::fixed &&
           is_one_of(phrases_.back().text, words);
  }

  void mark_other(bool starts_statement) {
    const Token& token = tokens_[at_];
    if (token.kind == TokenKind::string) {
      mark_string();
    } else if (token.kind == TokenKind::number || token.kind == TokenKind::character) {
      add(token.kind == TokenKind::number ? PhraseKind::number : PhraseKind::character);
    } else if (token.is_name() || (token.is("::") && is_word(at_ + 1))) {
      mark_word();
    } else if (token.is("(")) {
      mark_parenthesis();
    } else if (token.is("[") && !follows_operand() && mark_lambda()) {
      return;
    } else if (token.is("{")) {
      brackets_.push_back(starts_statement ? Bracket::block : Bracket::list);
      add(starts_statement ? PhraseKind::fixed : PhraseKind::list_opener);
      at_statement_ = starts_statement;
    } else {
      mark_punctuation();
    }
  }

  void mark_punctuation() {
    const std::string_view mark = text(at_);
    const Bracket inside = brackets_.empty() ? Bracket::block : brackets_.back();
    if (is_one_of(mark, ") }") && !brackets_.empty()) {
      brackets_.pop_back();
      ended_head_ = inside == Bracket::head;
      at_statement_ = ended_head_ || inside == Bracket::block;
    } else if (mark == "?") {
      ++open_questions_;
    } else if (mark == ":" && open_questions_ > 0) {
      --open_questions_;
    } else if (mark == ":" || mark == ";") {
      at_statement_ = inside == Bracket::block;
      open_questions_ = 0;
    }
    const bool assigns = is_one_of(mark, "+= -= *= /= %= &= |= ^= <<= >>=");
    add(assigns                  ? PhraseKind::assigner
        : is_one_of(mark, "! ~") ? PhraseKind::prefix
                                 : PhraseKind::fixed);
  }

  void mark_string() {
    std::string value;
    std::size_t end = at_;
    for (; end < tokens_.size() && tokens_[end].kind == TokenKind::string; ++end) {
      value += literal_value(text(end));
    }
    add(PhraseKind::string, store_.keep(std::move(value)), end);
  }

  void mark_word() {
    const std::string_view word = text(at_);
    if (is_one_of(word, statement_words)) {
      const bool has_head = word == "catch" && text(at_ + 1) == "(";
      add(PhraseKind::fixed, word, has_head ? past_brackets(at_ + 1) : at_ + 1);
      at_statement_ = is_one_of(word, "else do try catch");
    } else if (is_word_operator(at_)) {
      add(PhraseKind::prefix, word, text(at_ + 1) == "[" ? past_brackets(at_ + 1) : at_ + 1);
    } else if (is_one_of(word, type_qualifiers)) {
      ++at_;
    } else if (is_one_of(word, "and or not")) {
      add(word == "not" ? PhraseKind::prefix : PhraseKind::fixed,
          word == "not"   ? "!"
          : word == "and" ? "&&"
                          : "||",
          at_ + 1);
    } else if (word.ends_with("_cast") && past_template(at_ + 1, false) > at_ + 1) {
      const Type type = type_at(at_ + 2);
      add(PhraseKind::cast, store_.keep(type.text + std::string(text(type.end))),
          past_template(at_ + 1, false));
    } else if (is_one_of(word, basic_types) && text(at_ + 1) == "(") {
      add(PhraseKind::cast);
    } else {
      std::string name;
      const std::size_t end = past_name(at_, name, false);
      add(PhraseKind::name, name == word ? word : store_.keep(std::move(name)), end);
    }
  }

  void mark_parenthesis() {
    const bool is_head = follows_one_of("if while for switch");
    if (!is_head && !follows_operand() && mark_cast()) return;
    brackets_.push_back(is_head ? Bracket::head : Bracket::plain);
    add(PhraseKind::fixed);
    at_head_ = is_head;
  }

  bool mark_cast() {
    const Type type = type_at(at_ + 1);
    const std::size_t end = past_stars(type.end);
    if (type.end == at_ + 1 || end != partners_[at_]) return false;
    const std::size_t next = end + 1;
    const bool precedes_operand = next < tokens_.size() && (tokens_[next].kind != TokenKind::mark ||
                                                            is_one_of(text(next), "( ! ~"));
    const std::string_view name = text(type.end - 1);
    const bool is_type =
        type.is_certain || end > type.end || name.ends_with("_t") || store_.typedefs.contains(name);
    if (!is_type && !precedes_operand) return false;
    const bool is_measured = !phrases_.empty() && phrases_.back().text == "sizeof";
    add(is_measured ? PhraseKind::name : PhraseKind::cast,
        store_.keep(type.text + (end > type.end ? "*" : "")), next);
    return true;
  }

  bool mark_lambda() {
    std::size_t end = past_brackets(at_);
    if (!is_one_of(text(end), "( {")) return false;
    while (end < tokens_.size() && !is_one_of(text(end), "{ ;")) end = past_brackets(end);
    if (text(end) != "{") return false;
    std::string_view folds_case;  // all that is kept of it
    for (std::size_t i = end; i < partners_[end]; ++i) {
      if (is_one_of(text(i), "tolower toupper")) folds_case = text(i);
    }
    add(PhraseKind::unreadable, folds_case, past_brackets(end));
    return true;
  }

  void add(PhraseKind kind) { add(kind, text(at_), at_ + 1); }

  void add(PhraseKind kind, std::string_view phrase, std::size_t end) {
    const Span first = tokens_[at_].place;
    phrases_.push_back(
        {kind, phrase, {first.begin, std::max(first.end, tokens_[end - 1].place.end)}});
    at_ = end;
  }

  TokenSpan tokens_;
  std::vector<std::size_t> partners_;
  Store& store_;
  std::vector<Phrase> phrases_;
  std::vector<Bracket> brackets_;
  std::size_t at_ = 0;
  std::size_t ends_macro_statement_ = 0;
  int open_questions_ = 0;
  bool at_statement_ = true;
  bool at_head_ = false;
  bool ended_head_ = false;  ///< the last `)` closed the head of an `if` or its like
};

}  // namespace

std::vector<Phrase> mark_phrases(TokenSpan tokens, Store& store) {
  return PhraseMarker(tokens, store).mark();
}

}  // namespace twinparse::workbench::c
