#include "twinparse/workbench/scanning/patterns/flex_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t max_conditions = 2'000;
constexpr std::size_t max_rules = 8'191;  // as in Flex
constexpr std::size_t max_scope_depth = 200;

/// The length of the literal at the front of `code`. Flex ends an open one with its line.
std::size_t quoted_length(std::string_view code) {
  std::size_t end = 1;
  while (end < code.size() && code[end] != code[0] && code[end] != '\n') {
    end += code[end] == '\\' ? 2U : 1U;
  }
  return end < code.size() && code[end] == code[0] ? end + 1 : std::min(end, code.size());
}

class FlexReader {
 public:
  explicit FlexReader(const Source& source) : source_(source), rest_(source.text()) {}

  FlexFile read() {
    while (!rest_.starts_with("%%")) {
      if (rest_.empty()) fail({0, 0}, "no '%%' starts the rules; is this a Flex file?");
      read_declaration();
    }
    take_line();
    has_end_rule_.resize(file_.conditions.size());
    read_entry();
    while (!rest_.empty() && !rest_.starts_with("%%")) read_rule_line();
    if (!scopes_.empty()) fail(scopes_.back().place, "this '{' is never closed");
    if (!file_.rules.empty() && file_.rules.back().shares_next_action) {
      fail(file_.rules.back().place, "no rule follows to share its action with this one");
    }
    take_line();
    file_.epilogue = {here(), static_cast<std::uint32_t>(source_.text().size())};
    return std::move(file_);
  }

 private:
  using Conditions = std::set<ConditionId>;

  struct Scope {
    Conditions conditions;
    Span place;
  };

  void read_declaration() {
    if (rest_.starts_with("%top")) {
      read_top();
    } else if (rest_.starts_with("%{")) {
      file_.prologue.push_back(take_code_block());
    } else if (rest_.starts_with("/*")) {
      take_past("*/");
      skip(" \t");
      if (!rest_.starts_with("/*")) take_line();
    } else if (rest_.starts_with('%')) {
      read_directive();
    } else if (flex_name_length(rest_) > 0) {
      read_definition();
    } else if (ascii::is_space(rest_.front())) {
      add_code(file_.prologue, take_line());
    } else if (const Span line = take_line(); !source_.text(line).starts_with('#')) {
      fail(line, "expected a definition, a directive or '%%'");
    }
  }

  void read_top() {
    const Span opener{here(), here() + 4};
    take_past("{");
    const std::uint32_t begin = here();
    for (int depth = 1; depth > 0; rest_.remove_prefix(1)) {
      if (rest_.empty()) fail(opener, "this '{' is never closed");
      depth += static_cast<int>(rest_.front() == '{') - static_cast<int>(rest_.front() == '}');
    }
    file_.prologue.insert(file_.prologue.begin() + top_blocks_++, {begin, here() - 1});
    take_line();
  }

  void read_definition() {
    const Span line = take_line();
    const std::string_view text = source_.text(line);
    const std::string_view name = text.substr(0, flex_name_length(text));
    const std::string_view body = trim(text.substr(name.size()));
    if (body.empty()) fail(line, fmt::format("the definition of {} is empty", name));
    if (!file_.settings.definitions.emplace(name, body).second) {
      fail(line, fmt::format("{} is defined twice", name));
    }
  }

  void read_directive() {
    const Span line = take_line();
    const std::string_view text = source_.text(line);
    const std::vector<std::string_view> words = split_at(text.substr(0, text.find("/*")), blanks);
    const std::string directive = utf8::ascii_lower_case(words.front());
    const bool declares = directive.starts_with("%s") || directive.starts_with("%x");
    const bool is_table_size = directive.find_first_not_of("0123456789", 2) == std::string::npos;
    if (!declares && !is_table_size && directive != "%option" && directive != "%array" &&
        directive != "%pointer") {
      fail(line, "Flex has no such directive; is this a Flex file?");
    }
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (directive == "%option") read_option(utf8::ascii_lower_case(words[i]));
      if (words[i].starts_with("prefix=")) file_.prefix = replace_all(words[i].substr(7), "\"", "");
      if (declares) declare(words[i], directive[1] == 'x', line);
    }
  }

  void declare(std::string_view name, bool is_exclusive, Span line) {
    if (flex_name_length(name) != name.size()) fail(line, "expected names of start conditions");
    if (find_condition(name)) fail(line, fmt::format("{} is declared twice", name));
    if (file_.conditions.size() == max_conditions) {
      throw_limit(source_, line,
                  fmt::format("this passes the limit of {} start conditions", max_conditions));
    }
    file_.conditions.push_back({std::string(name), is_exclusive});
  }

  void read_option(std::string_view option) {
    bool is_on = true;
    for (; option.starts_with("no"); option.remove_prefix(2)) is_on = !is_on;
    PatternSettings& settings = file_.settings;
    if (option == "case-insensitive" || option == "caseless") settings.ignores_case = is_on;
    if (option == "case-sensitive" || option == "caseful") settings.ignores_case = !is_on;
    if (option == "lex-compat") settings.is_lex = is_on;
    if (option == "posix-compat") settings.is_posix = is_on;
    if (option == "default") file_.has_default_rule = is_on;
  }

  /// Up to the first line that starts with something else than a blank or `%{`.
  void read_entry() {
    while (!rest_.empty()) {
      if (rest_.starts_with("%{")) {
        file_.entry.push_back(take_code_block());
      } else if (ascii::is_space(rest_.front())) {
        add_code(file_.entry, take_line());
      } else {
        return;
      }
    }
  }

  void read_rule_line() {
    const bool is_indented = skip(" \t") > 0;
    if (at_line_end()) {
      take_line();
    } else if (rest_.starts_with("%{") || (is_indented && rest_.starts_with("/*"))) {
      take_action();  // Flex puts code between rules where nothing reaches it.
    } else if (rest_.starts_with('}') && !scopes_.empty()) {
      scopes_.pop_back();
      rest_.remove_prefix(1);
      take_action();
    } else {
      read_rule();
    }
  }

  void read_rule() {
    Conditions conditions = scopes_.empty() ? Conditions() : scopes_.back().conditions;
    if (rest_.starts_with('<') && !rest_.starts_with("<<EOF>>")) {
      read_conditions(conditions);
      // What follows `<A>` and a blank is passed over, and the rule or scope is on a later line.
      while (!rest_.empty() && ascii::is_space(rest_.front())) {
        skip(" \t");
        if (rest_.starts_with('{')) break;
        take_action();
        skip(" \t");
      }
    }
    if (rest_.starts_with('{') && flex_name_length(rest_.substr(1)) == 0) {
      open_scope(std::move(conditions));
      return;
    }
    FlexRule rule = take_pattern();
    activate(rule, conditions);
    skip(" \t");
    rule.shares_next_action = rest_.starts_with('|');
    rule.action = rule.shares_next_action ? take_line() : take_action();
    for (auto other = file_.rules.rbegin();
         !rule.shares_next_action && other != file_.rules.rend() && other->shares_next_action;
         ++other) {
      other->action = rule.action;
    }
    file_.rules.push_back(std::move(rule));
  }

  void open_scope(Conditions conditions) {
    const Span brace{here(), here() + 1};
    if (scopes_.size() == max_scope_depth) {
      throw_limit(source_, brace,
                  fmt::format("this passes the limit of {} scopes", max_scope_depth));
    }
    scopes_.push_back({std::move(conditions), brace});
    rest_.remove_prefix(1);
    if (!rest_.empty() && ascii::is_space(rest_.front())) take_action();
  }

  void read_conditions(Conditions& conditions) {
    do {
      rest_.remove_prefix(1);
      skip(blanks);
      const std::size_t length = rest_.starts_with('*') ? 1 : flex_name_length(rest_);
      const std::string_view name = rest_.substr(0, length);
      const Span place{here(), here() + static_cast<std::uint32_t>(length)};
      if (name.empty()) fail(place, "expected the name of a start condition");
      if (name == "*") {
        for (ConditionId id = 0; id < file_.conditions.size(); ++id) conditions.insert(id);
      } else if (const auto id = find_condition(name)) {
        conditions.insert(*id);
      } else {
        fail(place, fmt::format("the start condition {} is not declared", name));
      }
      rest_.remove_prefix(length);
      skip(blanks);
    } while (rest_.starts_with(','));
    if (!rest_.starts_with('>')) fail({here(), here()}, "expected '>' after the start conditions");
    rest_.remove_prefix(1);
  }

  /// Without conditions, `<<EOF>>` serves all that have no such rule yet, exclusive ones too.
  void activate(FlexRule& rule, const Conditions& named) {
    for (ConditionId id = 0; id < file_.conditions.size(); ++id) {
      const bool by_default =
          rule.is_end_of_file ? !has_end_rule_[id] : !file_.conditions[id].is_exclusive;
      if (named.empty() ? !by_default : !named.contains(id)) continue;
      if (rule.is_end_of_file && has_end_rule_[id]) continue;
      if (rule.is_end_of_file) has_end_rule_[id] = true;
      rule.conditions.push_back(id);
    }
  }

  FlexRule take_pattern() {
    FlexRule rule;
    const std::uint32_t begin = here();
    const std::string_view passed = source_.text({counted_to_, begin});
    line_ += static_cast<std::uint32_t>(std::ranges::count(passed, '\n'));
    counted_to_ = begin;
    rule.line = line_;
    rule.is_end_of_file = utf8::ascii_lower_case(rest_.substr(0, 7)) == "<<eof>>";
    try {
      if (file_.rules.size() == max_rules) {
        throw LimitExceeded(fmt::format("this passes the limit of {} rules", max_rules));
      }
      if (rule.is_end_of_file) {
        rest_.remove_prefix(7);
      } else {
        rule.pattern = read_pattern(rest_, file_.settings, allowance_);
      }
    } catch (const PatternError& error) {
      fail({begin, here()}, error.what());
    } catch (const LimitExceeded& error) {
      throw_limit(source_, {begin, here()}, error.what());
    }
    rule.place = {begin, here()};
    return rule;
  }

  /// Up to the first line end outside braces, by Flex's own rules, which know no `//`.
  Span take_action() {
    skip(" \t");
    const std::uint32_t begin = here();
    if (rest_.starts_with("%{")) {
      take_past("%}");
      const Span code{begin + 2, here() - 2};
      take_line();
      return code;
    }
    int depth = 0;
    while (!rest_.empty() && (depth > 0 || rest_.front() != '\n')) {
      const char next = rest_.front();
      depth += static_cast<int>(next == '{') - static_cast<int>(next == '}');
      if (rest_.starts_with("/*")) {
        take_past("*/");
      } else {
        rest_.remove_prefix(next == '"' || next == '\'' ? quoted_length(rest_) : 1);
      }
    }
    if (depth > 0) fail({begin, begin + 1}, "a '{' of this action is never closed");
    return {begin, take_line().begin};
  }

  Span take_code_block() {
    const std::uint32_t begin = here() + 2;
    take_past("\n%}");
    const Span code{begin, here() - 2};
    take_line();
    return code;
  }

  /// Lines in a row are one piece of code, since a comment may run over them.
  static void add_code(std::vector<Span>& code, Span line) {
    if (!code.empty() && code.back().end + 1 == line.begin) {
      code.back().end = line.end;
    } else {
      code.push_back(line);
    }
  }

  void take_past(std::string_view closer) {
    const std::size_t end = rest_.find(closer, 2);
    if (end == std::string_view::npos) {
      fail({here(), here() + 2}, fmt::format("no '{}' closes what starts here", trim(closer)));
    }
    rest_.remove_prefix(end + closer.size());
  }

  Span take_line() {
    const auto length = static_cast<std::uint32_t>(std::min(rest_.find('\n'), rest_.size()));
    const Span line{here(), here() + length};
    rest_.remove_prefix(std::min<std::size_t>(length + 1, rest_.size()));
    return line;
  }

  std::size_t skip(std::string_view characters) {
    const std::size_t count = std::min(rest_.find_first_not_of(characters), rest_.size());
    rest_.remove_prefix(count);
    return count;
  }

  [[nodiscard]] bool at_line_end() const {
    return rest_.empty() || rest_.starts_with('\n') || rest_.starts_with("\r\n");
  }

  [[nodiscard]] std::optional<ConditionId> find_condition(std::string_view name) const {
    const auto found = std::ranges::find(file_.conditions, name, &StartCondition::name);
    if (found == file_.conditions.end()) return std::nullopt;
    return static_cast<ConditionId>(found - file_.conditions.begin());
  }

  [[nodiscard]] std::uint32_t here() const {
    return static_cast<std::uint32_t>(source_.text().size() - rest_.size());
  }

  [[noreturn]] void fail(Span place, std::string message) const {
    Diagnostic error;
    error.span = place;
    error.message = std::move(message);
    throw GrammarError(source_, error);
  }

  const Source& source_;
  std::string_view rest_;
  FlexFile file_;
  std::vector<Scope> scopes_;
  std::vector<bool> has_end_rule_;
  std::ptrdiff_t top_blocks_ = 0;
  std::size_t allowance_ = max_pattern_parts;
  std::uint32_t line_ = 1;
  std::uint32_t counted_to_ = 0;
};

}  // namespace

FlexFile read_flex_file(const Source& source) { return FlexReader(source).read(); }

void throw_limit(const Source& source, Span place, std::string message) {
  throw LimitExceeded(GrammarError(source, limit_error(place, std::move(message))).what());
}

}  // namespace twinparse::workbench
