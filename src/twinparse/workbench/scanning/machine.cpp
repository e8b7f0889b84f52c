#include "twinparse/workbench/scanning/machine.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench {
namespace {

// Work is counted in bytes matched and steps of actions, which take a few nanoseconds each.
constexpr std::uint64_t work_of_a_match = 200;
constexpr std::uint64_t max_stalled_work = 30'000'000;
constexpr std::uint64_t max_spare_work = 200'000'000;
constexpr std::uint64_t work_for_a_byte = 2'000;
constexpr std::size_t max_risky_matches = 256;

}  // namespace

Machine::Machine(const ScannerModel& model, const Source& input)
    : model_(model),
      input_(input),
      memory_(model.program, input.text()),
      matcher_(model.automaton, memory_),
      decider_(model, memory_),
      entry_traits_(traits_of(model.program.entry, model.program)),
      end_(span_of(std::ssize(input.text()), 0)) {
  entry_traits_.is_worth_caching = false;
}

void Machine::note_risks() {
  notes_risks_ = std::ranges::count(model_.program.has_unknown_check, true) > 0;
}

std::size_t Machine::fill(std::span<ScannedToken> block) {
  if (block.empty()) return 0;
  std::size_t count = 0;
  if (ahead_) block[count++] = *std::exchange(ahead_, std::nullopt);
  count += scan(block.subspan(count));
  if (!model_.words.empty()) relabel(block.first(count));
  if (model_.variant_doubt != effects::none) choose_variants(block.first(count));
  return count;
}

std::size_t Machine::scan(std::span<ScannedToken> block) {
  std::size_t count = 0;
  while (count < block.size() && !is_over_) {
    count += scan_plainly(block.subspan(count));
    if (count == block.size()) break;
    if (const std::optional<ScannedToken> token = step()) block[count++] = *token;
  }
  return count;
}

std::size_t Machine::scan_plainly(std::span<ScannedToken> block) {
  Registers& registers = memory_.registers;
  const bool awaits_entry = !has_started_ || (is_called_anew_ && !model_.program.entry.empty());
  if (notes_risks_ || awaits_entry || registers.keeps_text || registers.position < 0 ||
      matcher_.is_far_behind(registers.position)) {
    return 0;
  }
  auto position = static_cast<std::uint32_t>(registers.position);
  const std::size_t count = model_.plain_table.run(memory_.input(), position, registers.condition,
                                                   registers.at_line_start, block);
  if (position == registers.position) return 0;
  work_ += static_cast<std::uint64_t>(position - registers.position);
  registers.position = position;
  registers.at_line_start = memory_.input()[position - 1] == '\n';
  if (count > 0) entries_.clear();
  return count;
}

std::optional<ScannedToken> Machine::step() {
  Registers& registers = memory_.registers;
  const ConditionId before = registers.condition;
  const effects::Program& program = model_.program;
  if (!registers.keeps_text) registers.text_begin = registers.text_end = registers.position;
  rule_ = nullptr;
  if (!std::exchange(has_started_, true)) {
    return conclude(decider_.decide(program.first, {true, true, false}, nullptr), before);
  }
  if (std::exchange(is_called_anew_, false) && !program.entry.empty()) {
    return conclude(decider_.decide(program.entry, entry_traits_, nullptr), before);
  }
  const bool at_end = registers.position == std::ssize(memory_.input());
  return conclude(at_end ? act_at_end() : match_and_act(), before);
}

Decision Machine::match_and_act() {
  const Registers from = memory_.registers;
  const Match longest = matcher_.longest(from);
  Decision decision = act(longest, from);
  const bool is_checked = rule_ != nullptr && model_.program.has_unknown_check[longest.rule];
  if ((decision.may_fail || is_checked) && risky_matches_.size() < max_risky_matches)
    risky_matches_.push_back(span_of(from.position, memory_.registers.position));
  if (decision.run.kind != Run::Kind::rejects) return decision;
  std::vector<Match> matches = matcher_.all(from);
  const FlexRule* const rejecter = rule_;
  matches.pop_back();
  for (; decision.run.kind == Run::Kind::rejects && !matches.empty(); matches.pop_back()) {
    work_ += work_of_a_match / 4 + decision.run.steps;
    decision = act(matches.back(), from);
  }
  if (rule_ == nullptr) rule_ = rejecter;
  return decision;
}

Decision Machine::act(Match match, const Registers& from) {
  Registers& registers = memory_.registers;
  const std::size_t length =
      model_.automaton.head_length(match.rule, memory_.input(from.position, match.end), work_);
  registers.text_begin = from.text_begin;
  registers.position = registers.text_end = from.position + static_cast<Offset>(length);
  registers.keeps_text = false;
  // As in Flex, `yyless` does not undo this.
  if (registers.text_end > registers.text_begin) {
    registers.at_line_start = memory_.input().data()[registers.text_end - 1] == '\n';
  }
  const bool is_default = match.rule == model_.automaton.default_rule();
  rule_ = is_default ? nullptr : &model_.file.rules[match.rule];
  if (is_default && !model_.file.has_default_rule) {
    return {{Run::Kind::fails, 0, "no rule matches, and the scanner has no default rule"}};
  }
  return decider_.decide(
      is_default ? model_.program.default_action : model_.program.actions[match.rule],
      model_.traits[match.rule], rule_);
}

// Flex runs the rule whenever it is asked for a token. If that changes nothing, the same token
// would come for ever, and a grammar that has such a token takes it once.
Decision Machine::act_at_end() {
  Registers& registers = memory_.registers;
  registers.text_begin = registers.text_end = registers.position;
  registers.keeps_text = false;
  if (!condition_at_end_) condition_at_end_ = registers.condition;
  const std::uint32_t rule = model_.end_rules[registers.condition];
  if (rule == effects::none) return {{Run::Kind::returns}};
  rule_ = &model_.file.rules[rule];
  Decision decision = decider_.decide(model_.program.actions[rule], model_.traits[rule], rule_);
  Run& run = decision.run;
  if (run.complaint != effects::none && run.kind != Run::Kind::fails) {
    run = {Run::Kind::fails, 0, "it reports an error at the end of the input"};
  }
  is_over_ = run.kind == Run::Kind::returns && !decision.has_changed;
  return decision;
}

std::optional<ScannedToken> Machine::conclude(const Decision& decision, ConditionId before) {
  const Run& run = decision.run;
  Registers& registers = memory_.registers;
  check_progress(run);
  if (registers.condition >= model_.file.conditions.size()) {
    stop("it begins a start condition that does not exist");
    return std::nullopt;
  }
  const Offset begin = note_condition(before);
  if (run.kind == Run::Kind::fails) stop(run.failure);
  if (run.kind != Run::Kind::returns) return std::nullopt;
  const SymbolId terminal = model_.codes.terminal_of(run.code);
  const std::string_view text = memory_.input(registers.text_begin, registers.text_end);
  has_met_odd_character_ |=
      !text.empty() && static_cast<signed char>(text[0]) <= 0 && run.code < 256;
  if (run.code == 0 || run.code == -1) {
    is_over_ = true;
    end_ = span_of(registers.text_begin, registers.position);
  } else if (terminal == no_symbol) {
    stop(refusal_of(run.code));
  } else {
    entries_.clear();
    is_called_anew_ = true;
    return ScannedToken{terminal, span_of(begin, registers.position), decision.choices};
  }
  return std::nullopt;
}

// Returns where a token begins that this action returns. PostgreSQL goes from INITIAL through two
// exclusive conditions for one string, so the token begins where the way back to its new condition
// began, or else at the first of the exclusive conditions that it has passed in a row.
Offset Machine::note_condition(ConditionId before) {
  const Registers& registers = memory_.registers;
  if (registers.condition == before) return registers.text_begin;
  if (entries_.empty()) entries_.push_back({before, registers.text_begin});
  const auto earlier = std::ranges::find(entries_, registers.condition, &Entry::condition);
  const auto bound = earlier == entries_.end() ? entries_.begin() : earlier;
  Offset begin = registers.text_begin;
  for (auto entry = entries_.end() - 1;
       entry > bound && model_.file.conditions[entry->condition].is_exclusive; --entry) {
    begin = entry->position;
  }
  if (earlier == entries_.end()) {
    entries_.push_back({registers.condition, registers.text_begin});
  } else {
    entries_.erase(earlier + 1, entries_.end());
  }
  return begin;
}

void Machine::check_progress(const Run& run) {
  if (run.kind == Run::Kind::never) {
    give_up(fmt::format("this action passes the limit on its steps, and seems to loop for ever{}",
                        run.read_past_end ? "; at the end of the input, input() gives 0" : ""));
  }
  work_ += work_of_a_match + run.steps;
  const std::uint64_t work = work_ + matcher_.work();
  const Offset position = memory_.registers.position;
  if (position > farthest_) {
    nearest_ = farthest_ = position;
    stalled_from_ = work + 2 * work_of_a_match * memory_.stack_size();
  }
  nearest_ = std::max<Offset>(0, std::min(nearest_, position));
  const auto given_back = static_cast<std::uint64_t>(farthest_ - nearest_);
  if (work > stalled_from_ + max_stalled_work + 2 * work_of_a_match * given_back) {
    give_up(
        "the scanner makes no progress: this rule passes the limit on matches that take no new "
        "text");
  }
  if (work > max_spare_work + work_for_a_byte * static_cast<std::uint64_t>(farthest_)) {
    give_up("this rule reads the same text so often that the scanner passes the limit on its work");
  }
}

void Machine::relabel(std::span<ScannedToken> tokens) const {
  for (ScannedToken& token : tokens) {
    const std::string_view text = input_.text(token.span);
    const auto word =
        std::ranges::lower_bound(model_.words, text, std::less<>(), &Relabelling::text);
    if (word != model_.words.end() && word->text == text) token = {word->terminal, token.span};
  }
}

/// `NOT_LA` comes first where the next token follows it in some rule.
void Machine::choose_variants(std::span<ScannedToken> tokens) {
  const std::vector<TokenCodes::Terminal>& terminals = model_.codes.terminals();
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    ScannedToken& token = tokens[i];
    if (terminals[token.terminal].variants.empty()) continue;
    ScannedToken next = i + 1 < tokens.size() ? tokens[i + 1] : ScannedToken();
    if (i + 1 == tokens.size() && scan({&next, 1}) == 1) ahead_ = next;
    std::vector<SymbolId> order{token.terminal};
    for (const SymbolId variant : terminals[token.terminal].variants) {
      const bool fits = std::ranges::count(terminals[variant].followers, next.terminal) > 0;
      order.insert(fits ? order.begin() : order.end(), variant);
    }
    token = {order[0], token.span, decider_.offer(order, model_.variant_doubt, token.span)};
  }
}

std::string Machine::refusal_of(std::int64_t code) const {
  if (code == TokenCodes::error_code) return "it returns YYerror";
  if (code == TokenCodes::undefined_code) return "it returns an undefined token";
  if (code < -128 || code > 255)
    return fmt::format("it returns {}, which is no token's number", code);
  if (code < 0 || code > 127) return "it returns a byte beyond ASCII, which the grammar lacks";
  return fmt::format("it returns {}, which the grammar lacks",
                     quote_literal(std::string(1, static_cast<char>(code)), '\''));
}

void Machine::stop(std::string_view failure) {
  is_over_ = true;
  const std::string_view text = input_.text();
  Span span = span_of(memory_.registers.text_begin, memory_.registers.position);
  while (span.end < text.size() && (text[span.end] & 0xc0) == 0x80) ++span.end;
  const std::string place =
      rule_ == nullptr ? "" : fmt::format(" ({}:{})", model_.source.name(), rule_->line);
  error_.emplace();
  error_->span = span;
  error_->message = fmt::format("the scanner fails here{}: {}", place, failure);
}

void Machine::give_up(const std::string& message) const {
  const std::string_view before = input_.text({0, span_of(memory_.registers.text_begin, 0).begin});
  throw LimitExceeded(fmt::format("{}{}: {} (met at line {} of the input)", model_.source.name(),
                                  rule_ == nullptr ? "" : fmt::format(":{}", rule_->line), message,
                                  1 + std::ranges::count(before, '\n')));
}

SymbolId Machine::try_rule(std::uint32_t rule) {
  const FlexRule& tried = model_.file.rules[rule];
  Registers& registers = memory_.registers;
  registers.condition = tried.conditions.front();
  registers.position = registers.text_end = std::ssize(memory_.input());
  const Run run = decider_.decide(model_.program.actions[rule], model_.traits[rule], &tried).run;
  return run.kind == Run::Kind::returns ? model_.codes.terminal_of(run.code) : no_symbol;
}

}  // namespace twinparse::workbench
