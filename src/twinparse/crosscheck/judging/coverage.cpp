#include "twinparse/crosscheck/judging/coverage.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::crosscheck {
namespace {

std::vector<bool> rules_in(const workbench::ResolvedGrammar& resolved) {
  std::vector<bool> is_in(resolved.grammar().rule_count());
  for (const workbench::Production& production : resolved.productions()) {
    if (production.rule != no_rule) is_in[production.rule] = true;
  }
  return is_in;
}

}  // namespace

Coverage::Coverage(const Phrasebook& book, const workbench::LoadedGrammar& loaded,
                   std::vector<SymbolId> skipped)
    : book_(book),
      loaded_(loaded),
      skipped_(std::move(skipped)),
      recognizer_(book.language().resolved()),
      rules_(book.grammar().rule_count()),
      unaccepted_(book.language().examples().size()) {}

void Coverage::count(const Case& tried, const Outcome& outcome) {
  if (!tried.is_valid || !tried.is_sentence()) return;
  const bool is_ignored = outcome.status == Verdict::Status::skipped;
  const Reach reach =
      outcome.is_accepted() ? Reach::accepted : (is_ignored ? Reach::ignored : Reach::refused);
  for (const WordId word : tried.raw ? Tokens() : Tokens(tried.input)) {
    if (word >= words_.size()) words_.resize(word + 1);
    words_[word] = std::max(words_[word], reach);
  }
  if (unaccepted_ == 0 && !tried.raw) return;
  const Sentence terminals = tried.raw ? tried.input : book_.word_table().terminals_of(tried.input);
  if (!recognizer_.parse(terminals, tree_).accepted) return;
  for (const DerivationNode& node : tree_.nodes()) {
    if (node.rule == no_rule || rules_[node.rule] >= reach) continue;
    rules_[node.rule] = reach;
    if (reach == Reach::accepted && book_.language().example_of(node.rule) != nullptr)
      --unaccepted_;
  }
}

/// Of an ambiguous sentence `count` sees one tree, and the survey the one that it meant.
Coverage::Reach Coverage::reach_of(RuleId rule) const {
  return book_.has_passed(rule) ? Reach::accepted : rules_[rule];
}

/// The user's rules that some sentence can use, with no token left out.
std::vector<RuleId> Coverage::all_rules() const {
  const TestedLanguage& language = book_.language();
  const std::vector<bool> is_left = rules_in(language.resolved());
  const std::vector<bool> is_in_whole = language.word_table().vocabulary().left_out.empty()
                                            ? is_left
                                            : rules_in(workbench::ResolvedGrammar(loaded_));
  std::vector<RuleId> rules;
  for (RuleId rule = 0; rule < rules_.size(); ++rule) {
    const bool is_usable = is_left[rule] ? language.example_of(rule) != nullptr : is_in_whole[rule];
    if (is_usable && !book_.grammar().is_helper(book_.grammar().rule(rule).lhs))
      rules.push_back(rule);
  }
  return rules;
}

std::string_view Coverage::reason_for(RuleId rule) const {
  switch (reach_of(rule)) {
    case Reach::refused: return "the parser refused each input with it";
    case Reach::ignored: return "each input with it was ignored or refused";
    case Reach::passed_over: return "each input with it was passed over";
    case Reach::not_tried:
    case Reach::accepted: break;
  }
  if (book_.example_of(rule) != nullptr) return "the run ended before it was tried";
  const std::vector<SymbolId>& left_out = book_.word_table().vocabulary().left_out;
  const auto is_skipped = [&](SymbolId id) { return std::ranges::count(skipped_, id) != 0; };
  const bool is_by_choice = book_.language().example_of(rule) != nullptr ||
                            std::ranges::all_of(left_out, is_skipped) ||
                            std::ranges::any_of(book_.grammar().rule(rule).rhs, is_skipped);
  if (is_by_choice) return "it needs what --skip leaves out";
  return skipped_.empty() ? "it needs a token that has no spelling"
                          : "it needs a token that is skipped or has no spelling";
}

void Coverage::fill(const std::set<RuleId>& blamed, Report& report) const {
  for (const RuleId rule : all_rules()) {
    ++report.rules_total;
    if (reach_of(rule) >= Reach::refused) ++report.rules_covered;
    if (reach_of(rule) == Reach::accepted) {
      ++report.rules_accepted;
    } else if (!blamed.contains(rule)) {
      report.untested.push_back(
          {workbench::describe_rule(book_.grammar(), rule), std::string(reason_for(rule))});
    }
  }
  name_refused_words(report);
}

/// A terminal's own literal is no spelling that could be wrong.
void Coverage::name_refused_words(Report& report) const {
  constexpr std::size_t most_named = 20;
  const WordTable& word_table = book_.word_table();
  std::vector<WordId> refused;
  for (WordId word = 0; word < words_.size(); ++word) {
    if ((words_[word] == Reach::refused || words_[word] == Reach::ignored) &&
        word_table.text_of(word) != book_.grammar().symbol(word_table.terminal_of(word)).literal) {
      refused.push_back(word);
    }
  }
  if (refused.empty()) return;
  std::stable_partition(refused.begin(), refused.end(), [&](WordId word) {
    return word_table.words_of(word_table.terminal_of(word)).size() > 1;
  });
  std::vector<std::string> names;
  for (const WordId word : Tokens(refused).first(std::min(refused.size(), most_named))) {
    names.push_back(fmt::format("{} as {}", book_.grammar().name(word_table.terminal_of(word)),
                                escape(word_table.text_of(word))));
  }
  if (refused.size() > most_named)
    names.push_back(fmt::format("and {} more", refused.size() - most_named));
  report.notes.push_back("spellings that were never accepted, which --words can replace: " +
                         joined(names, ", "));
}

}  // namespace twinparse::crosscheck
