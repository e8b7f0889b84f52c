#include "twinparse/crosscheck/spelling/old/pattern.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "twinparse/crosscheck/spelling/old/byte_class.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench::old {
namespace {

constexpr std::size_t max_depth = 100;
constexpr std::size_t max_nodes = 200'000;

Regex wrap(Regex::Kind kind, Regex item) {
  Regex result{.kind = kind};
  result.items.push_back(std::move(item));
  return result;
}

struct Flags {
  bool ignore_case = false;
  bool dot_is_any = false;
  bool ignore_blanks = false;
};

class PatternReader {
 public:
  PatternReader(std::string_view& text, const Definitions& definitions)
      : text_(text), definitions_(definitions), flags_{.ignore_case = definitions.ignore_case} {}

  // pattern ::= ["^"] choice ["/" choice | "$"]
  Pattern pattern() {
    Pattern result;
    result.at_line_start = accept("^");
    result.head = choice();
    if (accept("/")) {
      result.context = choice();
    } else if (accept("$")) {
      result.context = leaf(ByteSet().set('\n'));
    }
    if (!is_end(0)) throw GrammarError(fmt::format("unexpected '{}' in a pattern", text_.front()));
    return result;
  }

 private:
  // choice ::= sequence { "|" sequence }
  Regex choice() {
    deepen();
    Regex result{.kind = Regex::Kind::choice};
    do {
      result.items.push_back(sequence());
    } while (accept("|"));
    --depth_;
    return result;
  }

  // sequence ::= { repeated }
  Regex sequence() {
    Regex result;
    for (skip_ignored(); !ends_sequence(); skip_ignored()) result.items.push_back(repeated());
    return result;
  }

  // repeated ::= atom { "*" | "+" | "?" | "{" bounds "}" }
  Regex repeated() {
    const std::size_t depth_before = depth_;
    const std::size_t nodes_before = nodes_;
    Regex item = atom();
    for (skip_ignored();; deepen(), skip_ignored()) {
      if (accept("*")) {
        item = wrap(Regex::Kind::optional, wrap(Regex::Kind::one_or_more, std::move(item)));
      } else if (accept("+")) {
        item = wrap(Regex::Kind::one_or_more, std::move(item));
      } else if (accept("?")) {
        item = wrap(Regex::Kind::optional, std::move(item));
      } else if (text_.size() > 1 && text_[0] == '{' && text_[1] >= '0' && text_[1] <= '9') {
        item = counted(item, nodes_ - nodes_before + 1);
      } else {
        depth_ = depth_before;
        return item;
      }
    }
  }

  // bounds ::= number [ "," [number] ]
  Regex counted(const Regex& item, std::size_t item_nodes) {
    require("{");
    const std::size_t least = number();
    const bool has_comma = accept(",");
    const bool is_open = has_comma && text_.starts_with('}');
    const std::size_t most = is_open ? least + 1 : (has_comma ? number() : least);
    require("}");
    Regex result;
    for (std::size_t i = 0; i < most; ++i) {
      count_nodes(item_nodes);
      Regex copy = is_open && i == least ? wrap(Regex::Kind::one_or_more, item) : item;
      result.items.push_back(i < least ? copy : wrap(Regex::Kind::optional, copy));
    }
    return result;
  }

  Regex atom() {
    if (accept("(")) return group();
    if (accept("\"")) return quoted();
    if (accept("{")) return named();
    if (accept(".")) return leaf(ByteSet().set().set('\n', flags_.dot_is_any));
    if (text_.starts_with('[')) return leaf(read_byte_class(text_, flags_.ignore_case));
    return character();
  }

  Regex group() {
    const Flags outer = flags_;
    if (accept("?")) read_flags();
    Regex result = choice();
    require(")");
    flags_ = outer;
    return result;
  }

  void read_flags() {
    for (bool on = true; !accept(":");) {
      if (accept("-")) {
        on = false;
      } else if (accept("i")) {
        flags_.ignore_case = on;
      } else if (accept("s")) {
        flags_.dot_is_any = on;
      } else {
        require("x");
        flags_.ignore_blanks = on;
      }
    }
  }

  Regex quoted() {
    Regex result;
    while (!text_.empty() && text_.front() != '"' && text_.front() != '\n') {
      result.items.push_back(character());
    }
    require("\"");
    return result;
  }

  Regex named() {
    const std::string_view name = text_.substr(0, text_.find_first_of("} \t\n"));
    text_.remove_prefix(name.size());
    require("}");
    const auto definition = definitions_.named.find(name);
    if (definition == definitions_.named.end()) {
      throw GrammarError(fmt::format("{{{}}} is not defined", name));
    }
    const std::string_view rest = std::exchange(text_, definition->second);
    accept("^");  // a definition's anchors are dropped
    Regex result = choice();
    text_ = rest;
    return result;
  }

  Regex character() {
    const ByteSet bytes = ByteSet().set(read_byte(text_));
    return leaf(flags_.ignore_case ? with_both_cases(bytes) : bytes);
  }

  Regex leaf(const ByteSet& bytes) {
    count_nodes(1);
    return {.kind = Regex::Kind::bytes, .bytes = bytes};
  }

  std::size_t number() {
    std::uint32_t value = 0;
    const auto read = std::from_chars(text_.data(), text_.data() + text_.size(), value);
    if (read.ec != std::errc()) throw GrammarError("expected a count in a pattern's { }");
    text_.remove_prefix(static_cast<std::size_t>(read.ptr - text_.data()));
    return value;
  }

  void skip_ignored() {
    const auto skip_past = [&](std::string_view end) {
      text_.remove_prefix(std::min(text_.find(end), text_.size()));
      require(end);
    };
    while (!text_.empty()) {
      if (accept("(?#")) {
        skip_past(")");
      } else if (flags_.ignore_blanks && accept("/*")) {
        skip_past("*/");
      } else if (flags_.ignore_blanks && is_end(0)) {
        text_.remove_prefix(1);
      } else {
        return;
      }
    }
  }

  [[nodiscard]] bool is_end(std::size_t offset) const {
    return offset >= text_.size() || blanks.find(text_[offset]) != std::string_view::npos;
  }

  [[nodiscard]] bool ends_sequence() const {
    return is_end(0) || text_[0] == '|' || text_[0] == ')' || text_[0] == '/' ||
           (text_[0] == '$' && is_end(1));
  }

  bool accept(std::string_view mark) {
    const bool found = text_.starts_with(mark);
    text_.remove_prefix(found ? mark.size() : 0);
    return found;
  }

  void require(std::string_view mark) {
    if (!accept(mark)) throw GrammarError(fmt::format("expected '{}' in a pattern", mark));
  }

  void deepen() {
    count_nodes(1);
    if (++depth_ > max_depth) {
      throw GrammarError(
          fmt::format("a pattern nests more than {} deep; does a definition use "
                      "itself?",
                      max_depth));
    }
  }

  void count_nodes(std::size_t count) {
    nodes_ += count;
    if (nodes_ > max_nodes) {
      throw GrammarError(fmt::format("a pattern expands to more than {} parts", max_nodes));
    }
  }

  std::string_view& text_;
  const Definitions& definitions_;
  Flags flags_;
  std::size_t depth_ = 0;
  std::size_t nodes_ = 0;
};

}  // namespace

bool Regex::is_finite() const {
  return kind != Kind::one_or_more && std::ranges::all_of(items, &Regex::is_finite);
}

Pattern read_pattern(std::string_view& text, const Definitions& definitions) {
  return PatternReader(text, definitions).pattern();
}

}  // namespace twinparse::workbench::old
