#include "cli/grammar/search_options.h"

#include <fmt/core.h>

#include <set>

namespace twinparse::cli {
namespace {

constexpr std::uint64_t usual_max_length = 40;
constexpr std::uint64_t steps_for_a_look = 100'000'000;
constexpr std::uint64_t steps_for_a_length = 2'000'000'000;

}  // namespace

void SearchOptions::declare(OptionList& options) {
  options.value(
      "--max-length", "N", max_length_,
      fmt::format(
          "Try sentences of up to N tokens; without it, as far towards {} as the steps last",
          usual_max_length));
  options.value("--max-steps", "N", max_steps_,
                fmt::format("Stop after N parser steps: {}, or {} with --max-length",
                            steps_for_a_look, steps_for_a_length));
  options.choice("--format", {"text", "json"}, format_, "How to print the result");
}

std::uint64_t SearchOptions::max_steps() const {
  return max_steps_.value_or(max_length_ ? steps_for_a_length : steps_for_a_look);
}

workbench::SearchBounds SearchOptions::bounds(ProgressLine& progress) const {
  return {.max_length = max_length_.value_or(usual_max_length),
          .max_steps = max_steps(),
          .on_progress = [this, &progress](std::uint64_t steps, std::size_t length) {
            constexpr std::uint64_t million = 1'000'000;
            progress.update(steps / million, max_steps() / million,
                            fmt::format("million steps, at {} tokens", length));
          }};
}

ExitStatus SearchOptions::end_without_find(std::size_t searched_length, Console& console) const {
  if (!max_length_ || searched_length >= *max_length_) return ExitStatus::done;
  console.report(
      fmt::format("the search passed its limit of {} steps before it had finished length {}; "
                  "--max-steps raises it",
                  max_steps(), searched_length + 1));
  return ExitStatus::limit;
}

std::optional<std::string> spell_finding(const workbench::Speller& speller,
                                         const workbench::Grammar& grammar,
                                         const workbench::Sentence& sentence, Console& console) {
  for (const workbench::SymbolId terminal : std::set(sentence.begin(), sentence.end())) {
    const std::vector<workbench::Word>& words = speller.vocabulary().words[terminal];
    if (!words.empty() && !words.front().is_guess) continue;
    console.report(fmt::format("{} has {}; --words can give one", grammar.name(terminal),
                               words.empty() ? "no spelling" : "only a guess for a spelling"),
                   Severity::note);
    if (words.empty()) return std::nullopt;
  }
  if (const auto spelled = speller.spell(sentence)) return spelled->text;
  console.report("the scanner read this sentence from no text that was tried", Severity::note);
  return std::nullopt;
}

}  // namespace twinparse::cli
