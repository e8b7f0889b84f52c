#include "twinparse/workbench/scanning/decider.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/scanner_model.h"

namespace twinparse::workbench {
namespace {

constexpr std::uint64_t max_action_steps = 20'000'000;
constexpr std::uint64_t max_trial_steps = 200'000;
constexpr std::uint64_t steps_for_a_byte = 100;
constexpr std::size_t max_ways = 64;
constexpr std::size_t max_cached_texts = 50'000;
constexpr std::size_t longest_cached_text = 64;

}  // namespace

ActionTraits traits_of(const effects::Statements& action, const effects::Program& program) {
  using effects::Do;
  using effects::Op;
  ActionTraits traits;
  bool is_pure = true;
  std::size_t cost = 0;
  effects::for_each_statement(action, [&](const effects::Statement& statement) {
    const bool persists =
        statement.kind == Do::assign && program.variables[statement.id].is_persistent;
    traits.keeps_copies |= persists && program.variables[statement.id].type == effects::Type::text;
    is_pure &= !persists && statement.kind != Do::store && statement.kind != Do::copy &&
               (statement.kind < Do::reject || statement.kind >= Do::doubt);
    cost += statement.kind == Do::loop ? 10 : 1;
  });
  effects::for_each_expr(action, [&](const effects::Expr& expr) {
    traits.has_guesses |= expr.op == Op::guess;
    is_pure &= expr.op != Op::buffer && (expr.op < Op::start || expr.op > Op::at_line_start);
    if (expr.op == Op::variable || expr.op == Op::element) {
      is_pure &=
          !program.variables[expr.id()].is_persistent || !program.variables[expr.id()].is_written;
    }
    cost += expr.op >= Op::guess ? 10 : 0;
  });
  traits.is_worth_caching = is_pure && cost >= 10;
  return traits;
}

Decider::Decider(const ScannerModel& model, Memory& memory)
    : model_(model),
      memory_(memory),
      evaluator_(model.program, memory),
      is_raised_(model.given_doubts.size()) {}

Decision Decider::decide(const effects::Statements& action, const ActionTraits& traits,
                         const FlexRule* rule) {
  rule_ = rule;
  const std::string_view text =
      memory_.input(memory_.registers.text_begin, memory_.registers.text_end);
  if (!traits.is_worth_caching || text.size() > longest_cached_text)
    return evaluate(action, traits);
  auto& known = cache_[rule];
  if (known.size() == max_cached_texts) known.clear();
  const auto [entry, is_new] = known.try_emplace(std::string(text));
  if (is_new) {
    entry->second = evaluate(action, traits);
    Run& run = entry->second.run;
    run = {run.kind, run.code, run.failure};
  }
  return entry->second;
}

Decision Decider::evaluate(const effects::Statements& action, const ActionTraits& traits) {
  const bool at_end = rule_ != nullptr && rule_->is_end_of_file;
  memory_.mark(traits.has_guesses || at_end);
  const std::uint64_t max_steps = allowance(max_action_steps);
  Decision result{evaluator_.evaluate(action, {}, max_steps)};
  if (!result.run.guesses.empty()) {
    const std::vector<Way> ways = explore(action, std::move(result.run));
    auto taken = std::ranges::find(ways, false, &Way::is_hopeless);
    if (taken == ways.end()) taken = ways.begin();
    result.run = evaluator_.evaluate(action, taken->flipped, max_steps);
    result.choices = compare(*taken, ways);
    result.may_fail = std::ranges::any_of(ways, &Way::is_hopeless);
  }
  if (at_end) result.has_changed = memory_.has_changed();
  if (!traits.keeps_copies) memory_.drop_copies();
  const Run& run = result.run;
  for (const effects::Id doubt : run.doubts) raise(doubt, false, matched_span());
  if (run.complaint != effects::none && !at_end && !is_failure(run)) {
    raise(run.complaint, false, matched_span());
  }
  return result;
}

/// Each way flips one more guess than an earlier one, and a later guess than that way flipped.
std::vector<Decider::Way> Decider::explore(const effects::Statements& action, Run first) {
  std::vector<Way> ways;
  ways.push_back(way_of({}, std::move(first)));
  for (std::size_t i = 0; i < ways.size(); ++i) {
    const std::vector<effects::Id> met = ways[i].run.guesses;
    auto guess = met.begin();
    if (!ways[i].flipped.empty()) guess = std::ranges::find(met, ways[i].flipped.back());
    if (!ways[i].flipped.empty() && guess != met.end()) ++guess;
    for (; guess != met.end(); ++guess) {
      if (ways.size() == max_ways || endless_guesses_.contains(*guess)) {
        raise_guess(*guess);
        continue;
      }
      std::vector<effects::Id> flipped = ways[i].flipped;
      flipped.push_back(*guess);
      Run run = evaluator_.evaluate(action, flipped, allowance(max_trial_steps));
      if (run.kind == Run::Kind::never) endless_guesses_.insert(*guess);
      ways.push_back(way_of(std::move(flipped), std::move(run)));
    }
  }
  return ways;
}

/// Sums up the run that has just ended, and undoes it.
Decider::Way Decider::way_of(std::vector<effects::Id> flipped, Run run) {
  const bool is_stuck = rule_ != nullptr && rule_->is_end_of_file &&
                        run.kind == Run::Kind::goes_on && !memory_.has_changed();
  const bool is_hopeless =
      is_failure(run) || run.complaint != effects::none || is_stuck || run.kind == Run::Kind::never;
  Way way{std::move(flipped), std::move(run), memory_.changes(), is_hopeless};
  memory_.undo();
  return way;
}

std::uint32_t Decider::compare(const Way& taken, const std::vector<Way>& ways) {
  const auto terminal_of = [&](const Way& way) {
    return way.run.kind == Run::Kind::returns ? model_.codes.terminal_of(way.run.code) : no_symbol;
  };
  std::vector<SymbolId> terminals{terminal_of(taken)};
  effects::Id choice_doubt = effects::none;
  for (const Way& way : ways) {
    if (&way == &taken) continue;
    const effects::Id guess = (way.flipped.empty() ? taken : way).flipped.back();
    if (!way.run.doubts.empty()) raise(way.run.doubts.front(), false, matched_span());
    if (way.run.kind == Run::Kind::never) raise_guess(guess);
    if (way.is_hopeless) continue;
    const bool is_choice = terminals[0] != no_symbol && terminal_of(way) != no_symbol &&
                           way.changes.registers.position == taken.changes.registers.position;
    const bool ends_alike = way.run.kind == taken.run.kind && way.run.code == taken.run.code;
    if (way.changes != taken.changes || !(is_choice || ends_alike)) raise_guess(guess);
    if (is_choice && std::ranges::count(terminals, terminal_of(way)) == 0) {
      terminals.push_back(terminal_of(way));
      if (choice_doubt == effects::none) choice_doubt = model_.program.guesses[guess].doubt;
    }
  }
  return terminals.size() == 1 ? 0 : offer(terminals, choice_doubt, matched_span());
}

std::uint32_t Decider::offer(const std::vector<SymbolId>& terminals, effects::Id doubt,
                             Span input) {
  if (Doubt* const raised = raise(doubt, true, input)) {
    std::vector<std::string> names;
    for (const SymbolId terminal : terminals)
      names.push_back(model_.codes.terminals()[terminal].name);
    raised->warning.message +=
        fmt::format(", so the token may be {}; without a parser to ask, it is {}",
                    joined(names, " or "), names[0]);
  }
  const auto [entry, is_new] = choice_numbers_.try_emplace(terminals, choices_.size() + 1);
  if (is_new) choices_.push_back(&entry->first);
  return entry->second;
}

std::span<const SymbolId> Decider::choices(std::uint32_t number) const {
  return number == 0 ? std::span<const SymbolId>() : std::span(*choices_[number - 1]).subspan(1);
}

bool Decider::is_failure(const Run& run) const {
  return run.kind == Run::Kind::fails ||
         (run.kind == Run::Kind::returns && model_.codes.is_error(run.code));
}

std::uint64_t Decider::allowance(std::uint64_t steps) const {
  const Registers& registers = memory_.registers;
  return steps +
         steps_for_a_byte * static_cast<std::uint64_t>(registers.text_end - registers.text_begin);
}

void Decider::raise_guess(effects::Id guess) {
  const effects::Guess& made = model_.program.guesses[guess];
  if (Doubt* const raised = raise(made.doubt, false, matched_span())) {
    raised->warning.message +=
        fmt::format(", and it changes how the scanner goes on; it is taken to be {}", made.value);
  }
}

/// Null if it has been raised before.
Doubt* Decider::raise(effects::Id doubt, bool is_choice, Span input) {
  const std::size_t index = 2 * std::size_t{doubt} + (is_choice ? 1 : 0);
  if (is_raised_[index]) return nullptr;
  is_raised_[index] = true;
  has_met_doubt_ |= !is_choice;
  Doubt raised{model_.program.doubts[doubt], input, is_choice};
  const Span place = raised.warning.span;
  if (rule_ != nullptr && doubt != model_.variant_doubt) {
    const bool is_on_its_line =
        place.begin >= rule_->place.begin &&
        model_.source.text({rule_->place.begin, place.begin}).find('\n') == std::string_view::npos;
    if (!is_on_its_line)
      raised.warning.notes.push_back({rule_->place, "in the action of this rule"});
  }
  return &doubts_.emplace_back(index, std::move(raised)).second;
}

std::vector<Doubt> Decider::take_doubts() {
  std::vector<Doubt> first_met;
  for (auto& [index, doubt] : doubts_) {
    if (!model_.given_doubts[index].exchange(true)) first_met.push_back(std::move(doubt));
  }
  doubts_.clear();
  return first_met;
}

Span Decider::matched_span() const {
  return span_of(memory_.registers.text_begin, memory_.registers.text_end);
}

}  // namespace twinparse::workbench
