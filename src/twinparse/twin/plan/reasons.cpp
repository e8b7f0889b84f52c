#include "twinparse/twin/plan/reasons.h"

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::twin {
namespace {

std::string describe_tokens(const Grammar& grammar, std::span<const SymbolId> tokens,
                            std::size_t count) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < count; ++i) {
    names.push_back(i < tokens.size() ? describe_symbol(grammar, tokens[i]) : "the end of input");
  }
  return (count == 1 ? "the next token is " : "the next tokens are ") + joined(names, " ");
}

/// Whether the next token is an operator of this step, so that only the floor can have stopped it.
bool is_operator_next(const Step& step, const Moment& moment) {
  return !moment.tokens.empty() && std::ranges::any_of(step.branches, [&](const Branch& branch) {
    return std::ranges::any_of(branch.when, [&](const Term& term) {
      return term.must_bind && term.ahead.size() == 1 && term.trial == no_trial &&
             term.ahead.front().passes(moment.tokens.front());
    });
  });
}

}  // namespace

std::string describe_reason(const Plan& plan, const Step& step, const Term* term,
                            const Moment& moment) {
  const Grammar& grammar = *plan.grammar;
  const auto name = [&](SymbolId symbol) { return grammar.name(grammar.visible(symbol)); };
  std::vector<std::string> parts;
  if (moment.held != no_symbol) parts.push_back(name(moment.held) + " has been read ahead");
  if (term == nullptr) {
    parts.push_back(describe_tokens(grammar, moment.tokens, 1));
    parts.emplace_back(is_operator_next(step, moment)  ? "it binds too loosely"
                       : step.kind == Step::Kind::loop ? "the loop ends"
                                                       : "no other branch applies");
    return joined(parts, ", and ");
  }
  if (!term->found.empty()) parts.push_back("the call found " + name(moment.last));
  if (!term->ahead.empty()) {
    parts.push_back(describe_tokens(grammar, moment.tokens, term->ahead.size()));
  }
  if (term->must_bind) parts.emplace_back("it binds tightly enough");
  if (term->trial != no_trial) {
    parts.push_back("a trial of " + describe_rule(grammar, plan.trials[term->trial].rule) +
                    " passed");
  }
  if (moment.reads_ahead) parts.emplace_back("several branches start with the same phrase");
  return parts.empty() ? "the phrase so far has no other use" : joined(parts, ", and ");
}

Means means_of(const Step& step, const Term* term) {
  if (term == nullptr) return means_of(step);
  return std::max(means_of(*term),
                  step.follows_shared_prefix ? Means::shared_prefix : Means::next_token);
}

}  // namespace twinparse::twin
