#include "twinparse/crosscheck/spelling/scanner.h"

#include <algorithm>

#include "twinparse/crosscheck/text.h"

namespace twinparse::crosscheck {
namespace {

/// The DFA has a start for each condition within a line and at its start, and after those one for
/// each rule, which matches the rule without its trailing context, if it has one.
std::size_t condition_start(std::size_t condition, bool at_line_start) {
  return 2 * condition + (at_line_start ? 1 : 0);
}

Dfa build_dfa(const FlexFile& file) {
  std::vector<Regex> expressions(file.rules.size());
  std::vector<std::vector<std::size_t>> starts(condition_start(file.conditions.size(), false));
  for (std::size_t rule = 0; rule < file.rules.size(); ++rule) {
    const Pattern& pattern = file.rules[rule].pattern;
    expressions[rule].items = {pattern.head, pattern.context.value_or(Regex())};
    starts.emplace_back();
    if (pattern.context) {
      starts.back().push_back(expressions.size());
      expressions.push_back(pattern.head);
    }
    for (const std::size_t condition : file.rules[rule].conditions) {
      starts[condition_start(condition, true)].push_back(rule);
      if (!pattern.at_line_start) starts[condition_start(condition, false)].push_back(rule);
    }
  }
  return {expressions, starts};
}

bool is_named_by(const ScannerAction& action, workbench::SymbolId terminal) {
  return std::ranges::find(action.named, terminal) != action.named.end();
}

}  // namespace

Scanner::Scanner(FlexFile file, const workbench::Grammar& grammar)
    : grammar_(&grammar),
      file_(std::move(file)),
      actions_(read_actions(file_, grammar)),
      dfa_(build_dfa(file_)),
      named_(grammar.symbol_count()) {
  for (std::size_t rule = 0; rule < actions_.size(); ++rule) {
    for (const workbench::SymbolId terminal : actions_[rule].named) named_.insert(terminal);
    if (file_.rules[rule].pattern.context) context_rules_.push_back(rule);
  }
  for (std::size_t condition = 0; condition < file_.conditions.size(); ++condition) {
    skips_blank_.push_back(scans_back({.condition = condition}, " ", {}));
  }
}

std::vector<std::vector<std::string>> Scanner::texts_by_rule(std::size_t condition) const {
  std::vector<std::vector<std::string>> texts = dfa_.samples(condition_start(condition, true));
  texts.resize(file_.rules.size());
  for (const std::size_t rule : context_rules_) {
    for (std::string& text : texts[rule]) {
      text.resize(match({.condition = condition}, text).length);
    }
  }
  return texts;
}

bool Scanner::reads_as(const Word& word) const {
  for (std::size_t condition = 0; condition < file_.conditions.size(); ++condition) {
    if (scans_back({.condition = condition}, word.text, {&word, 1})) return true;
  }
  return needs_context(word);
}

std::size_t Scanner::rule_for(std::string_view text) const { return match({}, text).expression; }

bool Scanner::is_keyword(std::string_view text) const {
  const Dfa::Match found = match({}, text);
  return found.length == text.size() && !actions_[found.expression].named.empty() &&
         file_.rules[found.expression].pattern.head.is_finite();
}

bool Scanner::scans_back(std::string_view text, std::span<const Word> words) const {
  return scans_back({}, text, words);
}

std::vector<bool> Scanner::blanks_after(std::span<const Word> words) const {
  std::vector<bool> blanks_allowed;
  Cursor cursor;
  for (const Word& word : words) {
    for (std::string_view text = word.text; skips_blank_.size() > 1 && next(cursor, text);) {
    }
    blanks_allowed.push_back(skips_blank_[cursor.condition] && !needs_context(word));
  }
  return blanks_allowed;
}

void Scanner::Cursor::apply(ConditionChange change) {
  using enum ConditionChange::Kind;
  if (change.kind == push) stack.push_back(condition);
  if (change.kind == push || change.kind == begin) {
    condition = change.target;
  } else if (change.kind == pop && !stack.empty()) {
    condition = stack.back();
    stack.pop_back();
  }
}

Dfa::Match Scanner::match(const Cursor& cursor, std::string_view text) const {
  Dfa::Match found =
      dfa_.longest_match(condition_start(cursor.condition, cursor.at_line_start), text);
  if (found.length > 0 && file_.rules[found.expression].pattern.context) {
    const std::string_view most = text.substr(0, found.length - 1);
    found.length = dfa_.longest_match(head_start(found.expression), most).length;
  }
  return found;
}

std::optional<Scanner::Lexeme> Scanner::next(Cursor& cursor, std::string_view& text) const {
  while (!text.empty()) {
    const Dfa::Match found = match(cursor, text);
    // Flex's default rule passes over a byte that nothing matches.
    const std::string_view matched = text.substr(0, std::max<std::size_t>(found.length, 1));
    text.remove_prefix(matched.size());
    cursor.at_line_start = matched.back() == '\n';
    if (found.length > 0) {
      cursor.apply(actions_[found.expression].change);
      if (actions_[found.expression].ends_token) return Lexeme{found.expression, matched};
    }
  }
  return std::nullopt;
}

bool Scanner::can_be(const Lexeme& lexeme, const Word& word) const {
  const ScannerAction& action = actions_[lexeme.rule];
  if (is_named_by(action, word.terminal)) return true;
  const workbench::Symbol& symbol = grammar_->symbol(word.terminal);
  return (action.returns_character && symbol.declared_name.empty() &&
          symbol.literal == lexeme.text.substr(0, 1)) ||
         (action.is_computed && !named_.contains(word.terminal) &&
          trim(lexeme.text) == trim(word.text));
}

bool Scanner::scans_back(Cursor cursor, std::string_view text, std::span<const Word> words) const {
  for (const Word& word : words) {
    const std::optional<Lexeme> lexeme = next(cursor, text);
    if (!lexeme || !can_be(*lexeme, word)) return false;
  }
  return !next(cursor, text);
}

/// Whether the word is its terminal only by a rule with trailing context.
bool Scanner::needs_context(const Word& word) const {
  return std::ranges::any_of(context_rules_, [&](std::size_t rule) {
    return is_named_by(actions_[rule], word.terminal) &&
           dfa_.longest_match(head_start(rule), word.text).length == word.text.size() &&
           !scans_back({}, word.text, {&word, 1});
  });
}

std::size_t Scanner::head_start(std::size_t rule) const {
  return condition_start(file_.conditions.size(), false) + rule;
}

}  // namespace twinparse::crosscheck
