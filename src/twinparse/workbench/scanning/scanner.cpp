#include "twinparse/workbench/scanning/scanner.h"

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/read_actions.h"
#include "twinparse/workbench/scanning/machine.h"

namespace twinparse::workbench {
namespace {

/// What the rule returns for `word`, if it is the rule that matches it.
SymbolId terminal_for_word(const ScannerModel& model, std::uint32_t rule, const std::string& word) {
  const Dfa& dfa = model.automaton.dfa();
  const auto wins_in = [&](ConditionId condition) {
    Dfa::State state = model.automaton.start(condition, true);
    for (const char byte : word) state = dfa.next(state, byte);
    return dfa.winner(state) == rule;
  };
  if (word.empty() || std::ranges::none_of(model.file.rules[rule].conditions, wins_in))
    return no_symbol;
  const Source text = Source::from_bytes(word);
  return Machine(model, text).try_rule(rule);
}

std::vector<Keyword> find_keywords(const ScannerModel& model) {
  std::vector<Keyword> keywords;
  for (std::uint32_t rule = 0; rule < model.outcomes.size(); ++rule) {
    if (model.outcomes[rule].terminals.size() < 2) continue;
    for (const std::string& word : model.outcomes[rule].words) {
      const SymbolId terminal = terminal_for_word(model, rule, word);
      if (terminal == no_symbol || model.codes.terminals()[terminal].ordinariness > 4) continue;
      std::string other = word;
      for (char& c : other) c = ascii::is_letter(c) ? static_cast<char>(c ^ 0x20) : c;
      keywords.push_back({word, terminal, rule,
                          other != word && terminal_for_word(model, rule, other) == terminal});
    }
  }
  return keywords;
}

void add_variant_doubt(ScannerModel& model) {
  for (std::size_t rule = 0; rule < model.outcomes.size(); ++rule) {
    for (const SymbolId terminal : model.outcomes[rule].terminals) {
      if (model.codes.terminals()[terminal].variants.empty()) continue;
      model.variant_doubt = static_cast<effects::Id>(model.program.doubts.size());
      Diagnostic& doubt = model.program.doubts.emplace_back();
      doubt.span = model.file.rules[rule].place;
      doubt.message = "no rule returns the terminals that end in _LA, which a filter seems to make";
      return;
    }
  }
}

void prepare_to_scan(ScannerModel& model) {
  const effects::Program& program = model.program;
  model.end_rules.assign(model.file.conditions.size(), effects::none);
  for (std::uint32_t rule = 0; rule < program.actions.size(); ++rule) {
    model.traits.push_back(traits_of(program.actions[rule], program));
    if (!model.file.rules[rule].is_end_of_file) continue;
    for (const ConditionId condition : model.file.rules[rule].conditions)
      model.end_rules[condition] = rule;
  }
  model.traits.push_back(traits_of(program.default_action, program));
  add_variant_doubt(model);
  model.given_doubts = std::vector<std::atomic<bool>>(2 * program.doubts.size());
  model.plain_table = PlainTable(model);
}

}  // namespace

std::shared_ptr<const Scanner> Scanner::load(const Grammar& grammar, Source flex_file,
                                             ScannerOptions options) {
  if (flex_file.text().find('\n') == std::string_view::npos) {  // Its lines may end with CR.
    flex_file = Source::from_bytes(replace_all(flex_file.text(), "\r", "\n"), flex_file.name());
  }
  auto model = std::make_unique<ScannerModel>(std::move(flex_file));
  model->file = read_flex_file(model->source);
  ScannerCode code;
  read_scanner_code(model->source, model->file, grammar, options.keywords, code);
  model->automaton = RuleAutomaton(model->source, model->file);
  Actions actions = read_actions(model->source, model->file, model->automaton, grammar, code);
  model->codes = std::move(actions.codes);
  model->program = std::move(actions.program);
  model->warnings = std::move(actions.warnings);
  model->outcomes = find_outcomes(model->program, model->codes);
  model->words = std::move(options.words);
  std::ranges::stable_sort(model->words, {}, &Relabelling::text);
  prepare_to_scan(*model);
  model->keywords = find_keywords(*model);
  return std::make_shared<const Scanner>(std::move(model));
}

Scanner::Scanner(std::unique_ptr<const ScannerModel> model) : model_(std::move(model)) {}
Scanner::~Scanner() = default;

const Source& Scanner::source() const { return model_->source; }
const std::vector<Diagnostic>& Scanner::warnings() const { return model_->warnings; }

Tokenizer::Tokenizer(const Scanner& scanner, const Source& input)
    : machine_(std::make_unique<Machine>(scanner.model(), input)) {}
Tokenizer::Tokenizer(Tokenizer&&) noexcept = default;
Tokenizer& Tokenizer::operator=(Tokenizer&&) noexcept = default;
Tokenizer::~Tokenizer() = default;

std::size_t Tokenizer::fill(std::span<ScannedToken> block) { return machine_->fill(block); }

std::span<const SymbolId> Tokenizer::other_choices(const ScannedToken& token) const {
  return machine_->decider().choices(token.choices);
}

const std::optional<Diagnostic>& Tokenizer::error() const { return machine_->error(); }
std::optional<std::uint32_t> Tokenizer::condition_at_end() const {
  return machine_->condition_at_end();
}
bool Tokenizer::has_met_doubt() const { return machine_->decider().has_met_doubt(); }
void Tokenizer::note_risks() { machine_->note_risks(); }
std::span<const Span> Tokenizer::risky_matches() const { return machine_->risky_matches(); }

bool Tokenizer::has_met_odd_character() const { return machine_->has_met_odd_character(); }
Span Tokenizer::end() const { return machine_->end(); }
std::vector<Doubt> Tokenizer::take_doubts() { return machine_->decider().take_doubts(); }

}  // namespace twinparse::workbench
