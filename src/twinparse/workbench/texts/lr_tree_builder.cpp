#include "twinparse/workbench/texts/lr_tree_builder.h"

#include <algorithm>

#include "twinparse/workbench/parsing/lr_parser.h"

namespace twinparse::workbench {

LrTreeBuilder::LrTreeBuilder(const Grammar& grammar, const Automaton& automaton)
    : automaton_(automaton), patience_(reduction_patience(grammar, automaton)) {
  for (const Rule& rule : grammar.rules()) {
    reductions_.push_back(
        {rule.lhs, static_cast<std::uint32_t>(rule.rhs.size()), !grammar.is_helper(rule.lhs)});
  }
}

void LrTreeBuilder::start(Tree& tree, std::vector<RuleId>* rules) {
  tree_ = &tree;
  rules_ = rules;
  end_ = 0;
  stack_.truncate(0);
  stack_.push_back({automaton_.initial_state(), 0, no_token});
}

/// An empty node stands after the token before it, unless that is outside its parent. So the empty
/// parts that a phrase starts with move up to its first token, which this returns the begin of.
std::uint32_t LrTreeBuilder::place_empty_start(std::span<const Entry> parts) {
  const auto first = std::ranges::find_if(parts, [](Entry part) { return part.begin != no_token; });
  if (first == parts.end()) return no_token;
  for (std::uint32_t node = parts.front().first_node; node < first->first_node; ++node) {
    tree_->set_span(node, {first->begin, first->begin});
  }
  return first->begin;
}

[[gnu::always_inline]] inline void LrTreeBuilder::reduce(RuleId rule) {
  const Reduction reduction = reductions_[rule];
  const Entry* const parts = stack_.end() - reduction.length;
  const auto size = static_cast<std::uint32_t>(tree_->size());
  Entry phrase = reduction.length == 0 ? Entry{0, size, no_token} : *parts;
  if (phrase.begin == no_token) phrase.begin = place_empty_start({parts, reduction.length});
  phrase.state = automaton_.action(parts[-1].state, reduction.lhs).target;
  stack_.truncate(stack_.size() - reduction.length);
  stack_.push_back(phrase);
  if (!reduction.makes_node) return;
  tree_->push_back({{std::min(phrase.begin, end_), end_},
                    size + 1 - phrase.first_node,
                    static_cast<Kind>(reduction.lhs)});
  if (rules_ != nullptr) rules_->push_back(rule);
}

[[gnu::always_inline]] inline bool LrTreeBuilder::take(SymbolId token, Span span) {
  // A parser that reduces for so long without making its stack shorter will never stop.
  for (std::size_t lowest = SIZE_MAX; stack_.size() < lowest;) {
    lowest = stack_.size();
    for (std::size_t steps = patience_; steps > 0; --steps) {
      const Action action = automaton_.action(stack_.back().state, token);
      if (action.kind == Action::Kind::reduce) {
        reduce(action.target);
        continue;
      }
      if (action.kind != Action::Kind::shift) return action.kind == Action::Kind::accept;
      const auto size = static_cast<std::uint32_t>(tree_->size());
      stack_.push_back({action.target, size, token == end_of_input ? no_token : span.begin});
      if (token == end_of_input) continue;  // It comes as often as it is asked for.
      tree_->push_back({span, 1, static_cast<Kind>(token)});
      end_ = span.end;
      return true;
    }
  }
  return false;
}

std::size_t LrTreeBuilder::feed(std::span<const ScannedToken> tokens) {
  constexpr std::size_t most_nodes = std::size_t{1} << 30;
  if (tree_->size() > most_nodes) throw LimitExceeded("the tree passes the limit of 2^30 nodes");
  std::size_t taken = 0;
  for (const ScannedToken& token : tokens) {
    if (token.choices != 0 || !take(token.terminal, token.span)) break;
    ++taken;
  }
  return taken;
}

bool LrTreeBuilder::finish() { return take(end_of_input, {}); }

}  // namespace twinparse::workbench
