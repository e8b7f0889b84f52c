#include "twinparse/crosscheck/spelling/old/flex_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/crosscheck/spelling/old/c_code.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench::old {
namespace {

using Conditions = std::vector<std::size_t>;

/// Consumes `rest` as it reads, so that the caller can tell the line of an error.
class FlexReader {
 public:
  explicit FlexReader(std::string_view& rest) : rest_(rest) {}

  FlexFile read() {
    while (!rest_.starts_with("%%")) {
      if (rest_.empty()) throw GrammarError("no '%%' starts the rules; is this a Flex file?");
      read_declaration();
    }
    take_line();
    while (!rest_.empty() && !rest_.starts_with("%%")) {
      read_rule_line();
    }
    if (file_.rules.empty()) throw GrammarError("the scanner has no rules");
    file_.code += rest_;
    return std::move(file_);
  }

 private:
  void read_declaration() {
    if (rest_.starts_with("%top")) {
      rest_.remove_prefix(std::min(rest_.find('{'), rest_.size()));
      file_.code += take_action() + '\n';
    } else if (rest_.starts_with("%{") || rest_.starts_with("/*")) {
      read_code();
    } else if (rest_.starts_with('%')) {
      read_directive(split_at(without_comment(take_line()), blanks));
    } else if (is_c_name(rest_)) {
      const std::string_view line = take_line();
      const std::string_view name = line.substr(0, line.find_first_of(blanks));
      definitions_.named[std::string(name)] = definition_text(line.substr(name.size()));
    } else {
      file_.code.append(take_line()) += '\n';
    }
  }

  /// Trailing blanks stay, since a backslash may make one part of the pattern.
  static std::string_view definition_text(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
  }

  static std::string_view without_comment(std::string_view line) {
    return line.substr(0, line.find("/*"));
  }

  void read_directive(const std::vector<std::string_view>& words) {
    const std::string_view sort = words[0].substr(1, 1);
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (words[0] == "%option") {
        read_option(words[i]);
      } else if (sort == "s" || sort == "S" || sort == "x" || sort == "X") {
        if (sort == "s" || sort == "S") inclusive_.push_back(file_.conditions.size());
        file_.conditions.emplace_back(words[i]);
      }
    }
  }

  void read_option(std::string_view option) {
    if (option == "case-insensitive" || option == "caseless") {
      definitions_.ignore_case = true;
    } else if (option == "case-sensitive" || option == "caseful") {
      definitions_.ignore_case = false;
    }
  }

  void read_rule_line() {
    const std::size_t indent = std::min(rest_.find_first_not_of(" \t"), rest_.size());
    rest_.remove_prefix(indent);
    if (rest_.starts_with("%{") || rest_.starts_with("/*")) {
      read_code();
    } else if (rest_.empty() || rest_.starts_with('\n') || rest_.starts_with("//") ||
               (indent > 0 && scopes_.empty())) {
      file_.code.append(take_line()) += '\n';
    } else if (rest_.starts_with('}') && !scopes_.empty()) {
      scopes_.pop_back();
      rest_.remove_prefix(1);
    } else {
      read_rule();
    }
  }

  void read_rule() {
    Conditions conditions = read_conditions();
    if (rest_.starts_with('{') && !is_c_name(rest_.substr(1))) {
      scopes_.push_back(std::move(conditions));
      rest_.remove_prefix(1);
      return;
    }
    constexpr std::string_view end_of_file = "<<EOF>>";
    if (rest_.starts_with(end_of_file)) {
      rest_.remove_prefix(end_of_file.size());
    } else {
      file_.rules.push_back({conditions.empty() ? inclusive_ : conditions, take_pattern()});
    }
    const std::string action = take_action();
    if (!action.starts_with('|')) {
      for (; with_actions_ < file_.rules.size(); ++with_actions_) {
        file_.rules[with_actions_].action = action;
      }
    }
  }

  /// Those of the scopes round the rule, and those in `< >` before it.
  Conditions read_conditions() {
    Conditions conditions = scopes_.empty() ? Conditions() : scopes_.back();
    if (!rest_.starts_with('<') || rest_.starts_with("<<")) return conditions;
    for (const std::string_view name : split_at(take_until(">").substr(1), ", \t\n")) {
      const std::size_t before = conditions.size();
      for (std::size_t i = 0; i < file_.conditions.size(); ++i) {
        if (name == "*" || name == file_.conditions[i]) conditions.push_back(i);
      }
      if (conditions.size() == before) {
        throw GrammarError(
            fmt::format("the start condition {} is not declared", utf8::excerpt(name)));
      }
    }
    rest_.remove_prefix(std::min(rest_.find_first_not_of(blanks), rest_.size()));
    return conditions;
  }

  Pattern take_pattern() {
    std::string_view text = rest_;  // after an error it may point into a definition
    Pattern pattern = read_pattern(text, definitions_);
    rest_ = text;
    return pattern;
  }

  /// Up to the first line end outside braces.
  std::string take_action() {
    std::string_view code = rest_;
    int depth = 0;
    while (!code.empty() && (depth > 0 || code.front() != '\n')) {
      const std::string_view word = take_c_word(code);
      depth += static_cast<int>(word == "{") - static_cast<int>(word == "}");
    }
    if (depth > 0) throw GrammarError("this '{' is never closed");
    const std::string_view action = rest_.substr(0, rest_.size() - code.size());
    rest_ = code;
    return std::string(trim(action));
  }

  void read_code() {
    const bool is_comment = rest_.starts_with("/*");
    const std::string_view code = take_until(is_comment ? "*/" : "%}");
    if (!is_comment) file_.code.append(code.substr(2)) += '\n';
  }

  std::string_view take_until(std::string_view closer) {
    const std::size_t end = rest_.find(closer, 1);
    if (end == std::string_view::npos) {
      throw GrammarError(fmt::format("no '{}' closes what starts here", closer));
    }
    const std::string_view taken = rest_.substr(0, end);
    rest_.remove_prefix(end + closer.size());
    return taken;
  }

  std::string_view take_line() {
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
    return line;
  }

  std::string_view& rest_;
  FlexFile file_;
  Definitions definitions_;
  Conditions inclusive_{0};
  std::vector<Conditions> scopes_;
  std::size_t with_actions_ = 0;  ///< the rules after these wait for the action after a `|`
};

}  // namespace

FlexFile read_flex_file(std::string_view text, std::string_view name) {
  const std::string lines = replace_all(replace_all(text, "\r\n", "\n"), "\r", "\n");
  std::string_view rest = lines;
  try {
    return FlexReader(rest).read();
  } catch (const GrammarError& error) {
    const auto line = 1 + std::count(lines.begin(), lines.end() - std::ssize(rest), '\n');
    throw GrammarError(fmt::format("{}:{}: {}", name, line, error.what()));
  }
}

}  // namespace twinparse::workbench::old
