#include "twinparse/crosscheck/judging/brackets.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/tokens/words_file.h"

namespace twinparse::crosscheck {
namespace {

using workbench::SymbolSet;
using Symbols = std::span<const SymbolId>;

std::vector<std::string_view> split_pair(std::string_view pair) {
  for (const std::string_view separators : {" ", ","}) {
    if (auto names = split_at(pair, separators); names.size() == 2) return names;
  }
  if (pair.size() == 2) return {pair.substr(0, 1), pair.substr(1)};
  throw Error(fmt::format("--brackets takes two terminals, as in '[ ]', not '{}'", excerpt(pair)));
}

/// The nonterminals of which one, alone, can be all that `symbols` derive.
SymbolSet sole_phrases(const Grammar& grammar, const SymbolSet& nullable, Symbols symbols) {
  SymbolSet found(grammar.symbol_count());
  std::vector<Symbols> open{symbols};
  while (!open.empty()) {
    const Symbols row = open.back();
    open.pop_back();
    const auto solid =
        std::ranges::count_if(row, [&](SymbolId id) { return !nullable.contains(id); });
    for (const SymbolId symbol : row) {
      const bool can_be_alone = solid == (nullable.contains(symbol) ? 0 : 1);
      if (!can_be_alone || grammar.is_terminal(symbol) || !found.insert(symbol)) continue;
      for (const RuleId rule : grammar.rules_of(symbol)) open.emplace_back(grammar.rule(rule).rhs);
    }
  }
  return found;
}

}  // namespace

Bracketer::Bracketer(const TestedLanguage& language, std::string_view pair)
    : language_(language),
      recognizer_(language.resolved()),
      is_grouping_rule_(language.grammar().rule_count()),
      operand_symbols_(language.grammar().symbol_count()) {
  const auto terminal = [&](std::string_view name) {
    return find_terminal(language.grammar(), name).value_or(language.word_table().find(name));
  };
  const std::vector<std::string_view> names = split_pair(pair);
  open_ = terminal(names[0]);
  close_ = terminal(names[1]);
  find_operand_symbols();
  if (operand_symbols_.members().empty()) {
    throw Error(
        fmt::format("--check-grouping: no rule of the grammar groups a phrase with '{}' and '{}'; "
                    "--brackets names another pair",
                    excerpt(names[0]), excerpt(names[1])));
  }
}

/// With `atom: "(" exp ")"`, those between `exp` and `atom`.
void Bracketer::find_operand_symbols() {
  const Grammar& grammar = language_.grammar();
  const SymbolSet nullable = workbench::nullable_symbols(grammar);
  for (const Example& example : language_.examples()) {
    const workbench::Rule& rule = grammar.rule(example.rule());
    // SQL has `"(" exp ")" subscripts`, where the last may be empty.
    Symbols rhs = rule.rhs;
    while (!rhs.empty() && nullable.contains(rhs.back())) rhs = rhs.first(rhs.size() - 1);
    if (rhs.size() < 3 || rhs.front() != open_ || rhs.back() != close_) continue;
    const Symbols inside = rhs.subspan(1, rhs.size() - 2);
    for (const SymbolId symbol : sole_phrases(grammar, nullable, inside).members()) {
      if (grammar.is_helper(symbol) ||
          !sole_phrases(grammar, nullable, {&symbol, 1}).contains(rule.lhs))
        continue;
      operand_symbols_.insert(symbol);
      is_grouping_rule_[example.rule()] = true;
    }
  }
}

std::optional<Input> Bracketer::bracketed(const Input& input, std::size_t depth) {
  const Sentence terminals = language_.word_table().terminals_of(input);
  if (recognizer_.is_ambiguous(terminals)) {
    ++ambiguous_inputs_;
    return std::nullopt;
  }
  recognizer_.parse(terminals, tree_);
  const std::vector<Range> all = operands_of(tree_);
  if (all.empty()) return std::nullopt;
  const std::vector<RuleId> shape = shape_of(tree_);
  if (Input whole = with_brackets(input, all, depth); has_shape(whole, shape)) return whole;
  // Somewhere brackets mean more than grouping, as where they would turn `f x` into a call.
  std::vector<Range> harmless;
  for (const Range operand : all) {
    harmless.push_back(operand);
    if (!has_shape(with_brackets(input, harmless, depth), shape)) harmless.pop_back();
  }
  if (harmless.empty()) return std::nullopt;
  return with_brackets(input, harmless, depth);
}

/// Inner ones first.
std::vector<Range> Bracketer::operands_of(const Derivation& tree) const {
  std::vector<Range> needless{{0, tree.sentence().size()}};
  for (const DerivationNode& node : tree.nodes()) {
    if (node.rule == no_rule || !is_grouping_rule_[node.rule]) continue;
    needless.push_back(range_of(node));
    needless.push_back({node.first_token + 1, node.end_token - 1});
  }
  std::vector<Range> operands;
  for (const DerivationNode& node : tree.nodes()) {
    const Range range = range_of(node);
    if (range.size() > 1 && operand_symbols_.contains(node.symbol) &&
        std::ranges::count(needless, range) == 0) {
      operands.push_back(range);
      needless.push_back(range);
    }
  }
  return operands;
}

/// The rules that build something: not brackets, empty rules or those that only hand a phrase up.
std::vector<RuleId> Bracketer::shape_of(const Derivation& tree) const {
  std::vector<RuleId> shape;
  Range latest;
  for (const DerivationNode& node : tree.nodes()) {
    const Range range = range_of(node);
    if (node.rule == no_rule || range.size() == 0 || range == latest) continue;
    latest = range;
    if (!is_grouping_rule_[node.rule]) shape.push_back(node.rule);
  }
  return shape;
}

Input Bracketer::with_brackets(const Input& input, const std::vector<Range>& operands,
                               std::size_t depth) const {
  Input result;
  for (std::size_t i = 0; i < input.size(); ++i) {
    result.insert(result.end(), depth * std::ranges::count(operands, i, &Range::begin), open_);
    result.push_back(input[i]);
    result.insert(result.end(), depth * std::ranges::count(operands, i + 1, &Range::end), close_);
  }
  return result;
}

bool Bracketer::has_shape(const Input& input, const std::vector<RuleId>& shape) {
  const Sentence terminals = language_.word_table().terminals_of(input);
  return recognizer_.parse(terminals, tree_).accepted && shape_of(tree_) == shape &&
         !recognizer_.is_ambiguous(terminals);
}

}  // namespace twinparse::crosscheck
