#include "twinparse/crosscheck/spelling/old/scanner.h"

#include <algorithm>

#include "twinparse/support/text.h"

namespace twinparse::workbench::old {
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

bool is_named_by(const ScannerAction& action, SymbolId terminal) {
  return std::ranges::find(action.named, terminal) != action.named.end();
}

}  // namespace

ScannerModel::ScannerModel(FlexFile file, const Grammar& grammar)
    : grammar_(&grammar),
      file_(std::move(file)),
      actions_(read_actions(file_, grammar)),
      dfa_(build_dfa(file_)),
      named_(grammar.symbol_count()) {
  for (std::size_t rule = 0; rule < actions_.size(); ++rule) {
    for (const SymbolId terminal : actions_[rule].named) named_.insert(terminal);
    if (file_.rules[rule].pattern.context) context_rules_.push_back(rule);
  }
  for (std::size_t condition = 0; condition < file_.conditions.size(); ++condition) {
    skips_blank_.push_back(scans_back({.condition = condition}, " ", {}));
  }
}

std::vector<std::vector<std::string>> ScannerModel::texts_by_rule(std::size_t condition) const {
  std::vector<std::vector<std::string>> texts = dfa_.samples(condition_start(condition, true));
  texts.resize(file_.rules.size());
  for (const std::size_t rule : context_rules_) {
    for (std::string& text : texts[rule]) {
      text.resize(match({.condition = condition}, text).length);
    }
  }
  return texts;
}

bool ScannerModel::reads_as(const SpelledToken& word) const {
  for (std::size_t condition = 0; condition < file_.conditions.size(); ++condition) {
    if (scans_back({.condition = condition}, word.text, {&word, 1})) return true;
  }
  return needs_context(word);
}

std::size_t ScannerModel::rule_for(std::string_view text) const {
  return match({}, text).expression;
}

bool ScannerModel::is_keyword(std::string_view text) const {
  const Dfa::Match found = match({}, text);
  return found.length == text.size() && !actions_[found.expression].named.empty() &&
         file_.rules[found.expression].pattern.head.is_finite();
}

bool ScannerModel::scans_back(std::string_view text, std::span<const SpelledToken> words) const {
  return scans_back({}, text, words);
}

std::vector<bool> ScannerModel::blanks_after(std::span<const SpelledToken> words) const {
  std::vector<bool> blanks_allowed;
  Cursor cursor;
  for (const SpelledToken& word : words) {
    for (std::string_view text = word.text; skips_blank_.size() > 1 && next(cursor, text);) {
    }
    blanks_allowed.push_back(skips_blank_[cursor.condition] && !needs_context(word));
  }
  return blanks_allowed;
}

void ScannerModel::Cursor::apply(ConditionChange change) {
  using enum ConditionChange::Kind;
  if (change.kind == push) stack.push_back(condition);
  if (change.kind == push || change.kind == begin) {
    condition = change.target;
  } else if (change.kind == pop && !stack.empty()) {
    condition = stack.back();
    stack.pop_back();
  }
}

Dfa::Match ScannerModel::match(const Cursor& cursor, std::string_view text) const {
  Dfa::Match found =
      dfa_.longest_match(condition_start(cursor.condition, cursor.at_line_start), text);
  if (found.length > 0 && file_.rules[found.expression].pattern.context) {
    const std::string_view most = text.substr(0, found.length - 1);
    found.length = dfa_.longest_match(head_start(found.expression), most).length;
  }
  return found;
}

std::optional<ScannerModel::Lexeme> ScannerModel::next(Cursor& cursor,
                                                       std::string_view& text) const {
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

bool ScannerModel::can_be(const Lexeme& lexeme, const SpelledToken& word) const {
  const ScannerAction& action = actions_[lexeme.rule];
  if (is_named_by(action, word.terminal)) return true;
  const Symbol& symbol = grammar_->symbol(word.terminal);
  return (action.returns_character && symbol.declared_name.empty() &&
          symbol.literal == lexeme.text.substr(0, 1)) ||
         (action.is_computed && !named_.contains(word.terminal) &&
          trim(lexeme.text) == trim(word.text));
}

bool ScannerModel::scans_back(Cursor cursor, std::string_view text,
                              std::span<const SpelledToken> words) const {
  for (const SpelledToken& word : words) {
    const std::optional<Lexeme> lexeme = next(cursor, text);
    if (!lexeme || !can_be(*lexeme, word)) return false;
  }
  return !next(cursor, text);
}

/// Whether the word is its terminal only by a rule with trailing context.
bool ScannerModel::needs_context(const SpelledToken& word) const {
  return std::ranges::any_of(context_rules_, [&](std::size_t rule) {
    return is_named_by(actions_[rule], word.terminal) &&
           dfa_.longest_match(head_start(rule), word.text).length == word.text.size() &&
           !scans_back({}, word.text, {&word, 1});
  });
}

std::size_t ScannerModel::head_start(std::size_t rule) const {
  return condition_start(file_.conditions.size(), false) + rule;
}

}  // namespace twinparse::workbench::old
