#include "twinparse/workbench/parsing/recognizer.h"

#include <algorithm>

#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/lr_parser.h"

namespace twinparse::workbench {
namespace {

using Input = std::span<const SymbolId>;

RuleId nonassoc_rule(const State& state, SymbolId token) {
  const auto found = std::ranges::find_if(state.settled, [&](const SettledChoice& choice) {
    return choice.token == token && choice.outcome == Action::Kind::error;
  });
  return found == state.settled.end() ? no_rule : found->rule;
}

}  // namespace

struct Recognizer::Parsers {
  explicit Parsers(const ResolvedGrammar& resolved)
      : grammar(resolved.grammar()),
        automaton(resolved.deterministic_automaton()),
        chart(resolved) {
    if (automaton != nullptr) lr.emplace(grammar, *automaton);
  }

  template <class Observe>
  Recognition run_automaton(Input input, Observe observe) {
    lr->reset();
    for (std::size_t position = 0; position <= input.size(); ++position) {
      const SymbolId token = position < input.size() ? input[position] : end_of_input;
      const StateId before = lr->state();
      if (!lr->feed(token, [&](Action action) { observe(action, token); })) {
        return {false, position, before, nonassoc_rule(automaton->state(lr->state()), token)};
      }
    }
    return {true};
  }

  Recognition run_chart(Input input) {
    const std::size_t position = chart.read(input);
    return position == input.size() && chart.finish() ? Recognition{true}
                                                      : Recognition{false, position};
  }

  bool read_prefix(Input prefix) {
    if (!lr) return chart.read(prefix) == prefix.size();
    lr->reset();
    return std::ranges::all_of(prefix, [&](SymbolId token) { return lr->feed(token); });
  }

  bool can_go_on_with(SymbolId token) {
    if (lr) return lr->can_feed(token);
    if (token == end_of_input) return chart.finish();
    chart.close(token);
    if (!chart.scan(token)) return false;
    chart.retract();
    return true;
  }

  const Grammar& grammar;
  const Automaton* automaton;
  std::optional<LrParser> lr;
  Chart chart;
  Forest forest{chart};
};

Recognizer::Recognizer(const ResolvedGrammar& language)
    : parsers_(std::make_unique<Parsers>(language)) {}
Recognizer::Recognizer(Recognizer&&) noexcept = default;
Recognizer& Recognizer::operator=(Recognizer&&) noexcept = default;
Recognizer::~Recognizer() = default;

Recognition Recognizer::judge(Input input) {
  if (!parsers_->lr) return parsers_->run_chart(input);
  return parsers_->run_automaton(input, [](Action, SymbolId) {});
}

Recognition Recognizer::parse(Input input, Derivation& tree) {
  tree.clear();
  if (!parsers_->lr) {
    const Recognition verdict = parsers_->run_chart(input);
    if (verdict.accepted) parsers_->forest.first_tree(tree);
    return verdict;
  }
  return parsers_->run_automaton(input, [&](Action action, SymbolId token) {
    if (action.kind == Action::Kind::shift) tree.shift(token);
    if (action.kind == Action::Kind::reduce) tree.reduce(parsers_->grammar, action.target);
  });
}

bool Recognizer::is_ambiguous(Input input) {
  return !parsers_->lr && accepts(input) && parsers_->forest.is_ambiguous();
}

Forest* Recognizer::forest() { return parsers_->lr ? nullptr : &parsers_->forest; }

void Recognizer::restart() { parsers_->read_prefix({}); }

bool Recognizer::take(SymbolId token) {
  if (parsers_->lr) return parsers_->lr->can_feed(token) && parsers_->lr->feed(token);
  parsers_->chart.close(token);
  return parsers_->chart.scan(token);
}

std::vector<SymbolId> Recognizer::expected_after(Input prefix) {
  if (!parsers_->read_prefix(prefix)) return {};
  std::vector<SymbolId> expected = parsers_->chart.language().alphabet();
  expected.insert(expected.begin(), end_of_input);
  std::erase_if(expected, [&](SymbolId token) { return !parsers_->can_go_on_with(token); });
  return expected;
}

std::vector<Item> Recognizer::items_after(Input prefix) {
  if (!parsers_->read_prefix(prefix)) return {};
  if (parsers_->lr) return parsers_->automaton->state(parsers_->lr->state()).kernel;
  std::vector<Item> items;
  for (const Chart::Entry& entry : parsers_->chart.current_items()) {
    const Item item{parsers_->chart.language().production(entry.production).rule, entry.dot};
    if (item.rule != no_rule && std::ranges::count(items, item) == 0) items.push_back(item);
  }
  return items;
}

}  // namespace twinparse::workbench
