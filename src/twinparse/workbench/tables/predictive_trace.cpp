#include "twinparse/workbench/tables/predictive_trace.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/analysis/prediction.h"

namespace twinparse::workbench {
namespace {

/// Longer columns are cut, which keeps the output linear.
constexpr std::size_t widest_trace_column = 36;

class PredictiveParser {
 public:
  PredictiveParser(const LlTable& table, std::span<const SymbolId> terminals)
      : table_(table), grammar_(table.grammar), input_(terminals), stack_{grammar_.start()} {}

  /// Calls `write(stack, input, action)` for the heading and each step.
  template <class Write>
  PredictiveOutcome run(bool is_whole_input, Write write) && {
    write("stack", "input", "action");
    while (!is_over_ && (is_whole_input || outcome_.matched < input_.size())) {
      const std::string stack = column(stack_.rbegin(), stack_.rend());
      const std::span<const SymbolId> rest = input_.subspan(outcome_.matched);
      write(stack, column(rest.begin(), rest.end()), step(rest.empty() ? end_of_input : rest[0]));
    }
    return outcome_;
  }

 private:
  /// In a grammar of characters, a blank is a terminal too.
  std::string caption(SymbolId symbol) const {
    const std::string& name = grammar_.name(symbol);
    return name == " " ? "\" \"" : utf8::excerpt(name);
  }

  template <class Iterator>
  std::string words(Iterator first, Iterator last) const {
    std::vector<std::string> names;
    for (; first != last; ++first) names.push_back(caption(*first));
    return joined(names, " ");
  }

  template <class Iterator>
  std::string column(Iterator first, Iterator last) const {
    const std::string text =
        words(first, first + std::min<std::ptrdiff_t>(last - first, widest_trace_column));
    const bool fits = utf8::count_characters(text) <= widest_trace_column;
    return fits ? text : utf8::excerpt(text, widest_trace_column - 3);
  }

  std::string rule_text(RuleId id) const {
    const Rule& rule = grammar_.rule(id);
    return caption(rule.lhs) +
           " ::= " + (rule.rhs.empty() ? "ε" : words(rule.rhs.begin(), rule.rhs.end()));
  }

  std::string end_with(std::string action) {
    is_over_ = true;
    return action;
  }

  std::string step(SymbolId token) {
    if (stack_.empty()) {
      outcome_.is_accepted = token == end_of_input;
      return end_with(outcome_.is_accepted ? "accept" : "error");
    }
    const SymbolId top = stack_.back();
    if (grammar_.is_terminal(top)) return top == token ? match(token) : end_with("error");
    const auto cell = table_.rows[top].find(token);
    if (cell == table_.rows[top].end()) return end_with("error");
    return cell->second.size() == 1 ? expand(cell->second[0]) : meet_conflict(cell->second, token);
  }

  std::string match(SymbolId token) {
    stack_.pop_back();
    if (token != end_of_input) {
      ++outcome_.matched;
      expansions_ = 0;
    }
    return "match " + caption(token);
  }

  std::string expand(RuleId id) {
    if (++expansions_ > max_expansions_in_a_row) {
      throw LimitExceeded(fmt::format("the trace passes the limit of {} expansions in a row",
                                      max_expansions_in_a_row));
    }
    stack_.pop_back();
    stack_.insert(stack_.end(), grammar_.rule(id).rhs.rbegin(), grammar_.rule(id).rhs.rend());
    return "expand " + rule_text(id);
  }

  std::string meet_conflict(const std::vector<RuleId>& rules, SymbolId token) {
    const auto takes_token = [&](RuleId id) {
      return can_start_with(table_.sets, grammar_.rule(id).rhs, token);
    };
    if (std::ranges::count_if(rules, takes_token) == 1 &&
        !table_.left_recursive.contains(stack_.back())) {
      return expand(*std::ranges::find_if(rules, takes_token)) +
             ", by default: the grammar is not LL(1) here";
    }
    std::vector<std::string> texts;
    for (const RuleId id : rules) texts.push_back(rule_text(id));
    return end_with("conflict: " + joined(texts, ", or "));
  }

  const LlTable& table_;
  const Grammar& grammar_;
  std::span<const SymbolId> input_;
  std::vector<SymbolId> stack_;
  PredictiveOutcome outcome_;
  std::size_t expansions_ = 0;
  bool is_over_ = false;
};

}  // namespace

// A first run finds the widths of the columns.
PredictiveOutcome print_predictive_trace(Output& out, const LlTable& table,
                                         std::span<const SymbolId> terminals, bool is_whole_input) {
  using Text = std::string_view;
  std::size_t stack_width = 0;
  std::size_t input_width = 0;
  PredictiveParser(table, terminals).run(is_whole_input, [&](Text stack, Text input, Text) {
    stack_width = std::max(stack_width, utf8::count_characters(stack));
    input_width = std::max(input_width, utf8::count_characters(input));
  });
  const auto write = [&](Text stack, Text input, Text action) {
    out << fmt::format("{:>{}} | {:>{}} | {}\n", stack, stack_width, input, input_width, action);
  };
  return PredictiveParser(table, terminals).run(is_whole_input, write);
}

}  // namespace twinparse::workbench
