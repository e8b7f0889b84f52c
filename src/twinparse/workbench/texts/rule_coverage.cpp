#include "twinparse/workbench/texts/rule_coverage.h"

#include <algorithm>

#include "twinparse/print/json.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {

RuleCoverage::RuleCoverage(const Grammar& grammar) : grammar_(grammar) {
  const auto is_error = [&](SymbolId id) { return grammar.symbol(id).kind == SymbolKind::error; };
  for (const Rule& rule : grammar.rules()) {
    is_unused_.push_back(!grammar.is_helper(rule.lhs) && std::ranges::none_of(rule.rhs, is_error));
    if (is_unused_.back()) ++total_;
  }
}

void RuleCoverage::add(std::span<const RuleId> rules) {
  for (const RuleId rule : rules) is_unused_[rule] = false;
}

std::vector<RuleId> RuleCoverage::unused() const {
  std::vector<RuleId> rules;
  for (RuleId rule = 0; rule < is_unused_.size(); ++rule) {
    if (is_unused_[rule]) rules.push_back(rule);
  }
  return rules;
}

void RuleCoverage::print(Output& out) const {
  const std::vector<RuleId> rules = unused();
  out << total_ - rules.size() << " of " << counted(total_, "rule") << " used"
      << (rules.empty() ? "\n" : "; never used:\n");
  for (const RuleId rule : rules) {
    out << "  " << utf8::visible(describe_rule(grammar_, rule));
    if (const std::uint32_t line = grammar_.rule(rule).line) out << "  (line " << line << ')';
    out << '\n';
  }
}

void RuleCoverage::print_json(Output& out) const {
  const std::vector<RuleId> rules = unused();
  print_json_line(out, [&](JsonWriter& json) {
    json.key("coverage").object([&] {
      json.member("used", total_ - rules.size()).member("total", total_);
      json.key("unused").objects(rules, [&](RuleId rule) {
        json.member("rule", describe_rule(grammar_, rule)).member("line", grammar_.rule(rule).line);
      });
    });
  });
}

}  // namespace twinparse::workbench
