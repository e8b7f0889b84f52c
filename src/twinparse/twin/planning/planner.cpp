#include "twinparse/twin/planning/planner.h"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

#include "twinparse/twin/planning/decision.h"
#include "twinparse/twin/planning/outlook.h"
#include "twinparse/twin/planning/polish.h"

namespace twinparse::twin {
namespace {

/// The automaton is in `state` at some fork, if it was in `entry` when the function was called.
struct Site {
  StateId entry;
  StateId state;
};
using Sites = std::vector<Site>;

States states_of(const Sites& sites) {
  std::set<StateId> states;
  for (const Site site : sites) states.insert(site.state);
  return {states.begin(), states.end()};
}

/// Few groups, each of which `fits`.
template <class Fits>
std::vector<States> group(const States& states, const Fits& fits) {
  if (states.size() == 1 || fits(states)) return {states};
  const auto middle = states.begin() + static_cast<std::ptrdiff_t>(states.size() / 2);
  std::vector<States> groups = group({states.begin(), middle}, fits);
  for (const States& more : group({middle, states.end()}, fits)) {
    const auto host = std::ranges::find_if(
        groups, [&](const States& other) { return fits(united(other, more)); });
    if (host == groups.end()) {
      groups.push_back(more);
    } else {
      *host = united(*host, more);
    }
  }
  return groups;
}

Step failure() { return {.kind = Step::Kind::fail}; }

void append(Block& block, Block more) {
  std::move(more.begin(), more.end(), std::back_inserter(block));
}

class Planner {
 public:
  Planner(std::shared_ptr<const Grammar> grammar, const Automaton& automaton)
      : model_(*grammar, automaton), plan_{std::move(grammar)} {
    for (FamilyId family = 0; family < model_.entries.size(); ++family) {
      add_function(family, model_.entries[family]);
    }
  }

  Plan run() && {
    do {
      has_split_ = false;
      plan_all();
    } while (has_split_);
    return std::move(plan_);
  }

 private:
  /// What a function of the plan is for.
  struct Purpose {
    FamilyId family;
    States entries;
    Symbols helds{};
    bool is_wanted = false;
  };

  FunctionId add_function(FamilyId family, const States& entries) {
    const auto id = static_cast<FunctionId>(purposes_.size());
    purposes_.push_back({family, entries});
    for (const StateId entry : entries) function_at_[{family, entry}] = id;
    return id;
  }

  void want(FunctionId id) {
    if (!std::exchange(purposes_[id].is_wanted, true)) open_.insert(id);
  }

  void plan_all() {
    plan_.trials.clear();
    for (Purpose& purpose : purposes_) purpose = {purpose.family, purpose.entries};
    const SymbolId start = model_.grammar.start();
    const StateId initial = model_.automaton.initial_state();
    plan_.start = read_symbol(start, {{initial, initial}});
    while (!open_.empty()) {
      // Callers hand phrases down, so those that stand higher go first.
      const FunctionId id = open_.extract(std::prev(open_.end())).value();
      Function function = plan_function(id);
      plan_.functions.resize(purposes_.size());
      plan_.functions[id] = std::move(function);
      if (!parts_.empty()) split(id);
    }
  }

  void split(FunctionId id) {
    for (std::size_t i = 1; i < parts_.size(); ++i) {
      const FunctionId added = add_function(purposes_[id].family, parts_[i]);
      purposes_[id].entries = without(purposes_[id].entries, parts_[i]);
      purposes_[added].helds = purposes_[id].helds;
      want(added);
    }
    open_.insert(id);
    parts_.clear();
    has_split_ = true;
  }

  /// Asks for the current function to be split, so that each group of states has its own.
  void ask_for_split(const Sites& sites, const std::vector<States>& groups) {
    if (!parts_.empty()) return;
    if (groups.size() < 2) throw std::logic_error("the planner found no descent for a state");
    for (const States& group : groups) {
      parts_.emplace_back();
      for (const Site site : sites) {
        if (contains(group, site.state)) parts_.back().push_back(site.entry);
      }
    }
  }

  const std::optional<Decision>& decision_at(ForkId fork, const States& states,
                                             const Symbols& helds) {
    const auto [entry, is_new] = decisions_.try_emplace({fork, states, helds});
    if (is_new) entry->second = decide(model_, fork, states, helds);
    return entry->second;
  }

  /// Parts states that have no common decision. The parts may have to be parted again.
  std::vector<States> part(ForkId fork, const States& states, const Symbols& helds) {
    const auto agree = [&](const States& some) { return agree_on_next_token(model_, fork, some); };
    if (!agree(states)) return group(states, agree);
    return group(states,
                 [&](const States& some) { return decision_at(fork, some, helds).has_value(); });
  }

  Sites after(const Sites& sites, SymbolId symbol) const {
    Sites next;
    for (const Site site : sites) {
      const StateId state = state_after(model_.automaton, site.state, symbol);
      if (state != no_state) next.push_back({site.entry, state});
    }
    return next;
  }

  Sites entry_sites(FunctionId id) const {
    Sites sites;
    for (const StateId entry : purposes_[id].entries) sites.push_back({entry, entry});
    return sites;
  }

  Function plan_function(FunctionId id) {
    const Purpose purpose = purposes_[id];
    const Family& family = model_.forks.families()[purpose.family];
    const Symbols lower = without(purpose.helds, family.members);
    const Sites sites = entry_sites(id);
    Function function{family.members, plan_fork(family.entry, sites, lower)};
    function.resumes = lower != purpose.helds;
    function.has_floor = std::ranges::any_of(purpose.entries, [&](StateId entry) {
      return model_.gates[purpose.family].range_at(entry).least > 0;
    });
    Step loop{.kind = Step::Kind::loop};
    for (const Sequel member : family.loops) {
      add_to_loop(loop, plan_fork(member.fork, after(sites, member.symbol), {}),
                  family.members.size() > 1 ? Symbols{member.symbol} : Symbols{});
    }
    if (!loop.branches.empty()) function.body.push_back(std::move(loop));
    return function;
  }

  static void add_to_loop(Step& loop, Block block, const Symbols& so_far) {
    Step& choice = block.front();
    if (!choice.otherwise.empty()) {
      choice.branches.push_back({{{.is_ordered = true}}, std::move(choice.otherwise)});
    }
    for (ReadAhead& read : choice.reads) {
      for (Term& term : read.when) term.so_far = so_far;
      loop.reads.push_back(std::move(read));
    }
    for (Branch& branch : choice.branches) {
      for (Term& term : branch.when) term.so_far = so_far;
      loop.branches.push_back(std::move(branch));
    }
  }

  /// A block of one step. The next token is none of `impossible`.
  Block plan_fork(ForkId id, const Sites& sites, const Symbols& helds,
                  const Symbols& impossible = {}) {
    if (!parts_.empty() || sites.empty()) return {failure()};
    const Fork& fork = model_.forks.fork(id);
    const States states = states_of(sites);
    const std::optional<Decision>& decision = decision_at(id, states, helds);
    if (!decision) {
      ask_for_split(sites, part(id, states, helds));
      return {failure()};
    }
    Step choice{.kind = Step::Kind::choice,
                .follows_shared_prefix = fork.kind == Fork::Kind::inner};
    for (const auto& [family, phrases] : decision->handed) hand(call_of(family, sites), phrases);
    for (const auto& [family, when] : decision->reads) {
      choice.reads.push_back({when, call_of(family, sites)});
    }
    if (const Symbols refused = without(decision->refused, impossible); !refused.empty()) {
      choice.branches.push_back({{{.ahead = {{refused}}}}, {failure()}});
    }
    const TrialId first_trial = add_trials(decision->attempts, sites);
    for (const Decision::Case& each : decision->cases) {
      choice.branches.push_back({each.when, plan_way(fork.ways[each.way], sites)});
      for (Term& term : choice.branches.back().when) {
        if (term.trial != no_trial) term.trial += first_trial;
      }
    }
    choice.otherwise = decision->otherwise == no_way
                           ? Block{failure()}
                           : plan_way(fork.ways[decision->otherwise], sites);
    return {std::move(choice)};
  }

  void hand(Call call, const Symbols& phrases) {
    Symbols& helds = purposes_[call.function].helds;
    if (std::ranges::includes(helds, phrases)) return;
    helds = united(helds, phrases);
    open_.insert(call.function);
  }

  Block plan_way(const Way& way, const Sites& sites) {
    if (way.kind == Way::Kind::leave) return {};
    const workbench::Rule& rule = model_.grammar.rule(way.items.front().rule);
    if (way.kind == Way::Kind::finish) return {{.kind = Step::Kind::finish, .symbol = rule.lhs}};
    if (way.kind == Way::Kind::take) {
      const Sequel sequel = way.sequels.front();
      Block block = read_symbol(sequel.symbol, sites);
      append(block, plan_fork(sequel.fork, after(sites, sequel.symbol), {}));
      return block;
    }
    const Call call = call_of(way.callee, sites, way.items);
    std::vector<Branch> branches;
    for (const Sequel sequel : way.sequels) {
      branches.push_back({{{.found = {sequel.symbol}}},
                          plan_fork(sequel.fork, after(sites, sequel.symbol), {},
                                    never_after(call, sequel.symbol))});
    }
    return call_and_branch(call, std::move(branches));
  }

  Block call_and_branch(Call call, std::vector<Branch> branches) const {
    Step choice{
        .kind = Step::Kind::choice, .branches = std::move(branches), .otherwise = {failure()}};
    const Family& family = model_.forks.families()[purposes_[call.function].family];
    if (choice.branches.size() == family.members.size()) {
      choice.otherwise = std::move(choice.branches.back().body);
      choice.branches.pop_back();
    }
    return {{.kind = Step::Kind::call, .call = call}, std::move(choice)};
  }

  Block read_symbol(SymbolId symbol, const Sites& sites) {
    const FamilyId family = model_.forks.family_of(symbol);
    if (family == no_family) return {{.kind = Step::Kind::take, .tokens = {symbol}}};
    return call_and_branch(call_of(family, sites), {Branch{{{.found = {symbol}}}, {}}});
  }

  /// The tokens that the callee's loop would have taken.
  Symbols never_after(Call call, SymbolId found) {
    const FamilyId family = purposes_[call.function].family;
    Symbols tokens;
    for (const Sequel loop : model_.forks.families()[family].loops) {
      if (loop.symbol != found) continue;
      const States states = states_of(after(entry_sites(call.function), found));
      if (const auto& decision = decision_at(loop.fork, states, {})) tokens = decision->continuing;
      std::erase_if(tokens, [&](SymbolId token) {
        return model_.gates[family].tests(loop.fork, token) &&
               model_.grammar.symbol(token).precedence.level < call.floor.value();
      });
    }
    return tokens;
  }

  Call call_of(FamilyId family, const Sites& sites, const std::vector<Item>& items = {}) {
    const Gate& gate = model_.gates[family];
    std::map<std::pair<FunctionId, int>, States> by_call;
    FloorRange range;
    for (const StateId state : states_of(sites)) {
      const FloorRange own = gate.range_at(state);
      by_call[{function_at_.at({family, state}), own.least}].push_back(state);
      range = {own.least, std::min(range.most, own.most)};
    }
    if (by_call.size() > 1) {
      std::vector<States> groups;
      for (const auto& [call, states] : by_call) groups.push_back(states);
      ask_for_split(sites, groups);
    }
    const FunctionId function = by_call.begin()->first.first;
    want(function);
    return {function, floor_within(range, items)};
  }

  /// The floor that a reader expects from the rule's precedence, if it does the right thing.
  Floor floor_within(FloorRange range, const std::vector<Item>& items) const {
    const Grammar& grammar = model_.grammar;
    for (const Item item : items) {
      const SymbolId terminal = grammar.precedence_terminal(item.rule);
      if (terminal == no_symbol || item.dot + 1 != grammar.rule(item.rule).rhs.size()) continue;
      const Floor floor = floor_after(grammar.symbol(terminal).precedence);
      const bool fits = range.least <= floor.value() && floor.value() <= range.most;
      if (floor.level != 0 && fits) return floor;
    }
    return range.least == 0 ? Floor{} : Floor{range.least - 1, true};
  }

  TrialId add_trials(const std::vector<Attempt>& attempts, const Sites& sites) {
    const auto first = static_cast<TrialId>(plan_.trials.size());
    for (const Attempt& attempt : attempts) {
      Trial trial{attempt.rule, attempt.rivals, {}, attempt.then};
      Sites now = sites;
      for (const SymbolId symbol : attempt.symbols) {
        append(trial.body, read_symbol(symbol, now));
        now = after(now, symbol);
      }
      plan_.trials.push_back(std::move(trial));
    }
    return first;
  }

  Model model_;
  Plan plan_;
  std::vector<Purpose> purposes_;  ///< By function.
  std::map<std::pair<FamilyId, StateId>, FunctionId> function_at_;
  std::map<std::tuple<ForkId, States, Symbols>, std::optional<Decision>> decisions_;
  std::set<FunctionId> open_;
  std::vector<States> parts_;  ///< The entries of each function that the current one must become.
  bool has_split_ = false;
};

}  // namespace

Plan plan_descent(std::shared_ptr<const Grammar> grammar, const Automaton& automaton) {
  Plan plan = Planner(std::move(grammar), automaton).run();
  polish(plan);
  return plan;
}

}  // namespace twinparse::twin
