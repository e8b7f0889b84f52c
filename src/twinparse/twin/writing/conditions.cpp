#include "twinparse/twin/writing/conditions.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "twinparse/support/text.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::twin {
namespace {

constexpr std::size_t most_listed_tokens = 2;

std::string row_text(const std::vector<std::string>& row, bool has_others) {
  const std::string text = joined(row, " && ");
  return has_others && row.size() > 1 ? '(' + text + ')' : text;
}

}  // namespace

ConditionWriter::ConditionWriter(const Plan& plan, Names& names)
    : grammar_(*plan.grammar), names_(names) {
  const workbench::Lookaheads lookaheads = workbench::compute_lookaheads(grammar_);
  for (const SymbolId symbol : grammar_.nonterminals()) {
    Symbols first = lookaheads.first[symbol].members();
    std::erase_if(first, [&](SymbolId id) { return names.of_symbol(id).empty(); });
    start_names_[first].push_back(names.of_symbol(symbol) + "_start");
  }
}

std::string ConditionWriter::arguments_of(const Symbols& tokens,
                                          const std::vector<std::string>& wishes) {
  std::vector<std::string> items;
  for (const SymbolId token : tokens) items.push_back(names_.token(token));
  if (tokens.size() <= most_listed_tokens) return joined(items, ", ");
  const auto [set, is_new] = sets_.try_emplace(tokens);
  if (is_new) {
    const std::vector<std::string>& known = start_names_[tokens];
    const bool is_wish_good = known.empty() || std::ranges::count(known, wishes.front()) > 0;
    set->second = names_.claim(is_wish_good ? wishes : known);
    definitions_.braced("constexpr TokenSet " + set->second, std::move(items), ";");
  }
  return set->second;
}

std::string ConditionWriter::test_of(const TokenTest& test, std::size_t distance,
                                     const std::vector<std::string>& wishes) {
  const std::string tokens = arguments_of(test.tokens, wishes);
  return (test.is_negated ? "!" : "") + (distance == 0
                                             ? fmt::format("at({})", tokens)
                                             : fmt::format("ahead({}, {})", distance, tokens));
}

std::string ConditionWriter::list_rules(const Symbols& symbols) const {
  std::vector<std::string> rules;
  for (const SymbolId symbol : symbols) rules.push_back(names_.rule(symbol));
  return joined(rules, ", ");
}

std::vector<std::string> ConditionWriter::row_of(const Term& term,
                                                 const std::vector<std::string>& wishes) {
  std::vector<std::string> row;
  if (!term.so_far.empty()) row.push_back("phrase.is(" + list_rules(term.so_far) + ')');
  if (!term.found.empty()) row.push_back("found(" + list_rules(term.found) + ')');
  SymbolId before = term.held;
  if (before != no_symbol) row.push_back("holds(" + names_.rule(before) + ')');
  std::size_t distance = before == no_symbol ? 0 : 1;
  for (const TokenTest& test : term.ahead) {
    std::vector<std::string> own = wishes;
    if (distance > 0) {
      const std::string after = before == no_symbol ? "ahead" : "after_" + names_.of_symbol(before);
      own = {wishes.back() + '_' + after};
      if (before != no_symbol) own.insert(own.begin(), after);
    }
    row.push_back(test_of(test, distance, own));
    if (distance++ == 0 && term.must_bind) row.emplace_back("operators[peek()].level >= loosest");
    before = test.tokens.size() == 1 && !test.is_negated ? test.tokens.front() : no_symbol;
  }
  if (term.trial != no_trial) row.push_back("trial(&Descent::" + names_.trial(term.trial) + ')');
  if (row.empty()) row.emplace_back("true");
  return row;
}

Test ConditionWriter::test_of(const Condition& condition, const std::vector<std::string>& wishes) {
  Test test;
  for (const Term& term : condition) test.push_back(row_of(term, wishes));
  return test;
}

Test negation_of(Test test) {
  if (test.size() == 1 && test[0].size() == 1) {
    std::string& only = test[0][0];
    only = only.starts_with('!') ? only.substr(1) : '!' + only;
    return test;
  }
  // Not one of the rows: a single row, of the rows' negations.
  std::vector<std::string> negations;
  for (const std::vector<std::string>& row : test) {
    negations.push_back(row.size() == 1 ? negation_of({row})[0][0]
                                        : "!(" + row_text(row, false) + ')');
  }
  return {negations};
}

void write_test(Code& code, const std::string& head, const Test& test, const std::string& tail) {
  const std::string hanging(head.size(), ' ');
  std::string line = head;
  for (const std::vector<std::string>& row : test) {
    std::vector<std::string> parts = row;
    const bool has_brackets = test.size() > 1 && parts.size() > 1;
    const bool is_last = &row == &test.back();
    for (std::string& part : std::span(parts).first(parts.size() - 1)) part += " &&";
    if (has_brackets) {
      parts.front().insert(0, "(");
      parts.back() += ')';
    }
    parts.back() += is_last ? tail : " ||";
    const std::string text = joined(parts, " ");
    if (line.ends_with("|| ") && !code.fits(line + text)) {
      line.pop_back();
      code.line(std::exchange(line, hanging));
    }
    if (is_last || !code.fits(line + text)) {
      code.flow(std::exchange(line, hanging), parts, hanging + (has_brackets ? " " : ""));
    } else {
      line += text + ' ';
    }
  }
}

}  // namespace twinparse::twin
