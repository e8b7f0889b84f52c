#include <algorithm>
#include <deque>
#include <pugixml.hpp>
#include <unordered_map>

#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/bison/report.h"

namespace twinparse::workbench {
namespace {

std::string_view text_of(pugi::xml_node node, const char* attribute) {
  return node.attribute(attribute).value();
}

class AutomatonReader {
 public:
  AutomatonReader(const Grammar& grammar, const std::vector<std::string>& tags,
                  pugi::xml_node report)
      : grammar_(grammar),
        states_(report.child("automaton").begin(), report.child("automaton").end()),
        automaton_(states_.size(), grammar.symbol_count()) {
    for (SymbolId id = 0; id < tags.size(); ++id) ids_.emplace(tags[id], id);
    const pugi::xml_node terminals = report.child("grammar").child("terminals");
    ids_[text_of(terminals.find_child_by_attribute("symbol-number", "0"), "name")] = end_of_input;
    match_rules(report.child("grammar").child("rules"));
  }

  Automaton read() && {
    for (StateId id = 0; id < states_.size(); ++id) read_state(id);
    // With several start symbols, the first state only chooses between them.
    for (const pugi::xml_node shift : states_.front().child("actions").child("transitions")) {
      if (text_of(shift, "symbol") == switching_token_) {
        automaton_.set_initial_state(shift.attribute("state").as_uint());
      }
    }
    return std::move(automaton_);
  }

 private:
  SymbolId id_of(std::string_view tag) const {
    const auto found = ids_.find(tag);
    return found == ids_.end() ? no_symbol : found->second;
  }

  SymbolId symbol_of(pugi::xml_node node) const { return ids_.at(text_of(node, "symbol")); }
  RuleId rule_of(pugi::xml_node node, const char* attribute = "rule") const {
    return rules_.at(node.attribute(attribute).as_uint());
  }

  /// Bison numbers useless rules last, so rules are matched by what they say.
  void match_rules(pugi::xml_node list) {
    std::map<std::pair<SymbolId, std::vector<SymbolId>>, std::deque<RuleId>> unmatched;
    for (RuleId id = 0; id < grammar_.rule_count(); ++id) {
      unmatched[{grammar_.rule(id).lhs, grammar_.rule(id).rhs}].push_back(id);
    }
    for (const pugi::xml_node rule : list.children("rule")) {
      std::vector<SymbolId> rhs;
      for (const pugi::xml_node symbol : rule.child("rhs").children("symbol")) {
        rhs.push_back(id_of(symbol.child_value()));
      }
      if (std::string_view(rule.child_value("lhs")) == "$accept") {
        if (rules_.empty() && rhs.size() == 3)
          switching_token_ = rule.child("rhs").child_value("symbol");
        rules_.push_back(no_rule);
        continue;
      }
      std::deque<RuleId>& equal = unmatched[{id_of(rule.child_value("lhs")), rhs}];
      if (equal.empty()) throw GrammarError("Bison reports a rule that the grammar does not have");
      rules_.push_back(equal.front());
      equal.pop_front();
    }
  }

  void read_state(StateId id) {
    const pugi::xml_node actions = states_[id].child("actions");
    // Later entries override earlier ones.
    read_reductions(id, actions.child("reductions"));
    read_transitions(id, actions.child("transitions"));
    for (const pugi::xml_node error : actions.child("errors")) {
      automaton_.set_action(id, symbol_of(error), {});
    }
    automaton_.set_state(id, {read_kernel(states_[id].child("itemset")),
                              read_settled(states_[id].child("solved-conflicts")),
                              read_conflicts(id, actions.child("reductions"))});
  }

  void read_reductions(StateId id, pugi::xml_node list) {
    const pugi::xml_node by_default = list.find_child_by_attribute("symbol", "$default");
    if (by_default && text_of(by_default, "rule") != "accept") {
      const Action reduce{Action::Kind::reduce, rule_of(by_default)};
      for (SymbolId symbol = 0; symbol < grammar_.symbol_count(); ++symbol) {
        if (grammar_.is_terminal(symbol)) automaton_.set_action(id, symbol, reduce);
      }
    }
    for (const pugi::xml_node reduction : list) {
      if (reduction != by_default && reduction.attribute("enabled").as_bool()) {
        automaton_.set_action(id, symbol_of(reduction), {Action::Kind::reduce, rule_of(reduction)});
      }
    }
  }

  bool is_accepting(StateId id) const {
    const pugi::xml_node items = states_.at(id).child("itemset");
    return std::any_of(items.begin(), items.end(), [&](pugi::xml_node item) {
      return rule_of(item, "rule-number") == no_rule;
    });
  }

  void read_transitions(StateId id, pugi::xml_node list) {
    for (const pugi::xml_node transition : list) {
      const SymbolId symbol = id_of(text_of(transition, "symbol"));
      if (symbol == no_symbol) continue;
      const StateId target = transition.attribute("state").as_uint();
      const bool accepts = symbol == end_of_input && is_accepting(target);
      automaton_.set_action(id, symbol,
                            {accepts ? Action::Kind::accept : Action::Kind::shift, target});
    }
  }

  std::vector<Item> read_kernel(pugi::xml_node list) const {
    std::vector<Item> kernel;
    for (const pugi::xml_node node : list) {
      const std::uint32_t dot = node.attribute("dot").as_uint();
      if (dot != 0 && rule_of(node, "rule-number") != no_rule) {
        kernel.push_back({rule_of(node, "rule-number"), dot});
      }
    }
    return kernel;
  }

  std::vector<SettledChoice> read_settled(pugi::xml_node list) const {
    std::vector<SettledChoice> settled;
    for (const pugi::xml_node node : list) {
      const std::string_view type = text_of(node, "type");
      const Action::Kind outcome = type == "shift"    ? Action::Kind::shift
                                   : type == "reduce" ? Action::Kind::reduce
                                                      : Action::Kind::error;
      settled.push_back({symbol_of(node), rule_of(node), outcome});
    }
    return settled;
  }

  std::vector<Conflict> read_conflicts(StateId id, pugi::xml_node reductions) const {
    std::map<SymbolId, std::vector<RuleId>> losers;
    for (const pugi::xml_node node : reductions) {
      if (!node.attribute("enabled").as_bool()) losers[symbol_of(node)].push_back(rule_of(node));
    }
    std::vector<Conflict> conflicts;
    for (auto& [token, rules] : losers) {
      const Action winner = automaton_.action(id, token);
      const bool can_shift =
          winner.kind == Action::Kind::shift || winner.kind == Action::Kind::accept;
      if (winner.kind == Action::Kind::reduce) rules.insert(rules.begin(), winner.target);
      if (can_shift || rules.size() > 1) conflicts.push_back({token, can_shift, std::move(rules)});
    }
    return conflicts;
  }

  const Grammar& grammar_;
  std::vector<pugi::xml_node> states_;
  Automaton automaton_;
  std::unordered_map<std::string_view, SymbolId> ids_;
  std::vector<RuleId> rules_;  ///< By Bison's number; `no_rule` for those of `$accept`.
  std::string_view switching_token_;
};

}  // namespace

Automaton BisonReport::read_automaton(const Grammar& grammar,
                                      const std::vector<std::string>& tags) const {
  return AutomatonReader(grammar, tags, document_->document_element()).read();
}

}  // namespace twinparse::workbench
