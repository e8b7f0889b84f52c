#include "twinparse/workbench/scanning/patterns/pattern.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "twinparse/support/ascii.h"
#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/scanning/patterns/byte_class.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t max_pattern_depth = 200;

Regex wrapped(Regex::Kind kind, Regex item) {
  Regex result{.kind = kind};
  result.items.push_back(std::move(item));
  return result;
}

Regex without_lone_wrapper(Regex regex) {
  if (regex.items.size() != 1) return regex;
  Regex item = std::move(regex.items.front());
  return item;
}

/// Flex expands a definition as text, and so does this: `^`, `$` and `/` may come out of one.
class PatternReader {
 public:
  PatternReader(PatternText& text, const PatternSettings& settings, std::size_t& allowance)
      : text_(text), settings_(settings), allowance_(allowance) {
    flags_.ignores_case = settings.ignores_case;
  }

  // pattern ::= ["^"] choice ["/" choice | "$"]
  Pattern pattern() {
    Pattern result;
    prepare();
    result.at_line_start = text_.accept("^");
    result.head = choice();
    if (text_.accept("/")) {
      in_context_ = true;
      result.context = choice();
    } else if (text_.accept("$")) {
      result.context = leaf(ByteSet().set('\n'));
    }
    if (text_.sees("/") || text_.sees("$")) throw PatternError("trailing context is used twice");
    if (!text_.is_blank(0)) unexpected();
    result.expanded = text_.taken();
    return result;
  }

 private:
  struct Flags {
    bool ignores_case = false;
    bool dot_is_any = false;
    bool ignores_blanks = false;
  };

  // choice ::= sequence { "|" sequence }
  Regex choice() {
    deepen();
    Regex result{.kind = Regex::Kind::choice};
    do {
      result.items.push_back(sequence());
    } while (text_.accept("|"));
    --depth_;
    return without_lone_wrapper(std::move(result));
  }

  // sequence ::= repeated { repeated }
  Regex sequence() {
    const std::size_t depth_before = depth_;
    const std::size_t allowance_before = allowance_;
    Regex result;
    for (prepare(); !ends_sequence(); prepare()) {
      if (sees_bounds() && !result.items.empty()) {  // only where POSIX's precedence holds
        deepen();
        result = wrapped(Regex::Kind::sequence, counted(result, allowance_before - allowance_));
      } else {
        result.items.push_back(repeated());
      }
    }
    if (result.items.empty()) unexpected();
    depth_ = depth_before;
    return without_lone_wrapper(std::move(result));
  }

  // repeated ::= atom { "*" | "+" | "?" | "{" bounds "}" }
  Regex repeated() {
    const std::size_t depth_before = depth_;
    const std::size_t allowance_before = allowance_;
    Regex item = atom();
    for (prepare();; deepen(), prepare()) {
      if (text_.accept("*")) {
        item = wrapped(Regex::Kind::optional, wrapped(Regex::Kind::one_or_more, std::move(item)));
      } else if (text_.accept("+")) {
        item = wrapped(Regex::Kind::one_or_more, std::move(item));
      } else if (text_.accept("?")) {
        item = wrapped(Regex::Kind::optional, std::move(item));
      } else if (sees_bounds() && !is_traditional()) {
        item = counted(item, allowance_before - allowance_);
      } else {
        depth_ = depth_before;
        return item;
      }
    }
  }

  // bounds ::= number [ "," [number] ]
  Regex counted(const Regex& item, std::size_t item_parts) {
    require("{");
    const std::size_t least = number();
    const bool has_comma = text_.accept(",");
    const bool is_open = has_comma && text_.sees("}");
    const std::size_t most = has_comma && !is_open ? number() : least;
    require("}");
    if (most < least || most == 0) throw PatternError("Flex refuses these bounds of a repetition");
    Regex copies;
    for (std::size_t i = 0; i < most; ++i) {
      spend(item_parts + 1);
      copies.items.push_back(i < least ? item : wrapped(Regex::Kind::optional, item));
    }
    if (is_open) copies.items.back() = wrapped(Regex::Kind::one_or_more, item);
    // As a choice it has no fixed length, which is how Flex sees even `a{2}`.
    return wrapped(Regex::Kind::choice, std::move(copies));
  }

  Regex atom() {
    if (text_.accept("(")) return group();
    if (text_.accept("\"")) return quoted();
    if (text_.accept(".")) return leaf(ByteSet().set().set('\n', flags_.dot_is_any));
    if (text_.sees("[")) return leaf(read_byte_class(text_, flags_.ignores_case));
    if (std::string_view("*+?{}").find(text_.peek(0)) != std::string_view::npos) unexpected();
    return character();
  }

  Regex group() {
    const Flags outer = flags_;
    if (!is_traditional() && text_.accept("?")) read_flags();
    Regex result = choice();
    require(")");
    flags_ = outer;
    return result;
  }

  void read_flags() {
    for (bool on = true; !text_.accept(":");) {
      if (text_.accept("-")) {
        on = false;
      } else if (text_.accept("i") || text_.accept("I")) {
        flags_.ignores_case = on;
      } else if (text_.accept("s") || text_.accept("S")) {
        flags_.dot_is_any = on;
      } else if (text_.accept("x") || text_.accept("X")) {
        flags_.ignores_blanks = on;
      } else {
        unexpected();
      }
    }
  }

  Regex quoted() {
    Regex result;
    while (!text_.is_line_end(0) && !text_.sees("\"")) result.items.push_back(character());
    require("\"");
    return result;
  }

  Regex character() {
    const ByteSet bytes = ByteSet().set(read_pattern_byte(text_));
    return leaf(flags_.ignores_case ? with_both_cases(bytes) : bytes);
  }

  Regex leaf(const ByteSet& bytes) {
    spend(1);
    return {.kind = Regex::Kind::bytes, .bytes = bytes};
  }

  std::size_t number() {
    if (!ascii::is_digit(text_.peek(0))) throw PatternError("expected a count in { }");
    std::size_t value = 0;
    while (ascii::is_digit(text_.peek(0))) {
      value =
          std::min(value * 10 + static_cast<std::size_t>(text_.take() - '0'), max_pattern_parts);
    }
    return value;
  }

  /// Expands definitions and passes over comments, until something else is next.
  void prepare() {
    for (std::size_t expansions = 0;;) {
      if (text_.sees("{") && ascii::starts_name(text_.peek(1))) {
        if (++expansions > max_pattern_depth) too_deep();
        expand();
      } else if (!is_traditional() && text_.accept("(?#")) {
        skip_past(")");
      } else if (flags_.ignores_blanks && text_.accept("/*")) {
        skip_past("*/");
      } else if (flags_.ignores_blanks && text_.is_blank(0) && !text_.is_spent()) {
        text_.take();
      } else {
        return;
      }
    }
  }

  void expand() {
    std::string name;
    while (ascii::is_in_name(text_.peek(name.size() + 1)) || text_.peek(name.size() + 1) == '-') {
      name += text_.peek(name.size() + 1);
    }
    if (text_.peek(name.size() + 1) != '}') throw PatternError("expected '}' after the name");
    const auto found = settings_.definitions.find(name);
    if (found == settings_.definitions.end()) {
      throw PatternError(fmt::format("{{{}}} is not defined", name));
    }
    const std::string& body = found->second;
    const bool is_bare = settings_.is_lex || body.starts_with('^') || body.ends_with('$') ||
                         (in_context_ && text_.is_blank(name.size() + 2) && !flags_.ignores_blanks);
    spend(1 + body.size() / 16);
    text_.replace(name.size() + 2, is_bare ? body : '(' + body + ')');
  }

  void skip_past(std::string_view end) {
    while (!text_.is_spent() && !text_.sees(end)) text_.take();
    require(end);
  }

  [[nodiscard]] bool is_traditional() const { return settings_.is_lex || settings_.is_posix; }
  [[nodiscard]] bool sees_bounds() const {
    return text_.sees("{") && ascii::is_digit(text_.peek(1));
  }
  [[nodiscard]] bool ends_sequence() const {
    return text_.is_blank(0) || text_.sees("|") || text_.sees(")") || text_.sees("/") ||
           (text_.sees("$") && text_.is_blank(1));
  }

  void require(std::string_view mark) {
    if (!text_.accept(mark)) throw PatternError(fmt::format("expected '{}' in the pattern", mark));
  }

  [[noreturn]] void unexpected() const {
    if (text_.is_blank(0)) throw PatternError("the pattern ends too early");
    const char next = text_.peek(0);
    throw PatternError(next > ' ' && next <= '~'
                           ? fmt::format("unexpected '{}' in the pattern", next)
                           : "unexpected character in the pattern");
  }

  [[noreturn]] static void too_deep() {
    throw LimitExceeded(
        fmt::format("the pattern passes the limit of {} levels; does a definition use itself?",
                    max_pattern_depth));
  }

  void deepen() {
    spend(1);
    if (++depth_ > max_pattern_depth) too_deep();
  }

  void spend(std::size_t parts) {
    if (parts > allowance_) {
      throw LimitExceeded(
          fmt::format("the patterns pass the limit of {} parts", max_pattern_parts));
    }
    allowance_ -= parts;
  }

  PatternText& text_;
  const PatternSettings& settings_;
  std::size_t& allowance_;
  Flags flags_;
  std::size_t depth_ = 0;
  bool in_context_ = false;
};

}  // namespace

bool Regex::is_finite() const {
  return kind != Kind::one_or_more && std::ranges::all_of(items, &Regex::is_finite);
}

std::optional<std::uint32_t> Regex::fixed_length() const {
  if (kind == Kind::bytes) return 1;
  if (kind != Kind::sequence) return std::nullopt;
  std::uint32_t sum = 0;
  for (const Regex& item : items) {
    const auto length = item.fixed_length();
    if (!length) return std::nullopt;
    sum += *length;
  }
  return sum;
}

Pattern read_pattern(std::string_view& text, const PatternSettings& settings,
                     std::size_t& allowance) {
  PatternText input(text);
  return PatternReader(input, settings, allowance).pattern();
}

std::size_t flex_name_length(std::string_view text) {
  if (text.empty() || !ascii::starts_name(text.front())) return 0;
  const auto is_inside = [](char c) { return ascii::is_in_name(c) || c == '-'; };
  return static_cast<std::size_t>(std::ranges::find_if_not(text, is_inside) - text.begin());
}

}  // namespace twinparse::workbench
