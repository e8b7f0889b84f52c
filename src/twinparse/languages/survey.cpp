#include "twinparse/languages/survey.h"

#include <atomic>
#include <mutex>

#include "twinparse/languages/samples.h"
#include "twinparse/languages/shrink.h"
#include "twinparse/support/workers.h"

namespace twinparse {
namespace {

/// One thread's share of a survey. It ends with its first difference.
class Part {
 public:
  Part(const Survey& survey, std::function<bool(std::uint64_t)> report)
      : comparer_(survey.make_contenders()), report_(std::move(report)) {}

  /// Compares, and answers whether some sentence starts with `text`.
  bool try_input(const std::string& text) {
    if (is_over_) return false;
    if (comparer_.compare(Source::from_bytes(text)).difference) differing_ = text;
    constexpr std::uint64_t inputs_per_report = 1024;
    if (++unreported_ == inputs_per_report || differing_) report();
    const ParseResult& result = comparer_.result();
    return !is_over_ && (result.ok() || result.errors.front().found == Token::end_of_input);
  }

  void report() { is_over_ = !report_(std::exchange(unreported_, 0)) || differing_.has_value(); }

  Parser& first_parser() { return *comparer_.contenders().front().parser; }
  const std::optional<std::string>& differing() const { return differing_; }

 private:
  Comparer comparer_;
  std::function<bool(std::uint64_t)> report_;
  std::optional<std::string> differing_;
  std::uint64_t unreported_ = 0;
  bool is_over_ = false;
};

SurveyResult::Finding shrunk_finding(const Survey& survey, const std::string& text) {
  Comparer comparer(survey.make_contenders());
  const auto difference_on = [&comparer](const std::string& input) {
    return comparer.compare(Source::from_bytes(input)).difference;
  };
  const std::string input =
      shrink(text, [&](const std::string& shorter) { return difference_on(shorter).has_value(); });
  return {input, difference_on(input).value()};
}

/// Adds the parts to `result`. Of several differences, that of the first part counts.
void run_parts(const Survey& survey, std::size_t count, SurveyResult& result,
               const std::function<void(Part&, std::size_t)>& work) {
  if (result.finding) return;
  std::atomic<std::uint64_t> inputs = result.inputs;
  std::atomic<std::size_t> done = 0;
  std::atomic<std::size_t> first_differing = count;
  std::mutex mutex;
  std::string differing;
  run_on_all_cores(count, [&](std::size_t index) {
    if (index > first_differing) return;
    Part part(survey, [&](std::uint64_t more) {
      inputs += more;
      if (survey.on_progress) survey.on_progress(done, count, inputs);
      return index <= first_differing;
    });
    work(part, index);
    ++done;
    part.report();
    const std::lock_guard lock(mutex);
    if (!part.differing() || index > first_differing) return;
    first_differing = index;
    differing = *part.differing();
  });
  result.inputs = inputs;
  if (first_differing < count) result.finding = shrunk_finding(survey, differing);
}

/// Tries a viable prefix alone and with each word, and returns the longer ones that are viable.
std::vector<std::string> extend(Part& part, const std::string& prefix,
                                const std::vector<std::string_view>& words) {
  part.try_input(prefix + "\n");  // The end of input must stay at the end of the last token.
  std::vector<std::string> longer;
  for (const std::string_view word : words) {
    std::string text = prefix + (prefix.empty() ? "" : " ") + std::string(word);
    if (part.try_input(text)) longer.push_back(std::move(text));
  }
  return longer;
}

void explore(Part& part, const std::string& prefix, const std::vector<std::string_view>& words,
             std::size_t tokens_left) {
  if (tokens_left == 0) return;
  for (const std::string& longer : extend(part, prefix, words)) {
    explore(part, longer, words, tokens_left - 1);
  }
}

}  // namespace

SurveyResult survey_exhaustively(const Survey& survey, std::size_t max_tokens) {
  if (max_tokens > max_exhaustive_tokens) {
    throw LimitExceeded("an exhaustive comparison has a limit of " +
                        std::to_string(max_exhaustive_tokens) + " tokens");
  }
  const std::vector<std::string_view> words = one_word_of_each_kind(survey.language);
  SurveyResult result;

  // Breadth first until there is enough to share out, then depth first in constant memory.
  constexpr std::size_t enough_parts = 200;
  std::vector<std::string> prefixes{""};
  run_parts(survey, 1, result, [&](Part& part, std::size_t /*index*/) {
    for (; max_tokens > 0 && prefixes.size() < enough_parts; --max_tokens) {
      for (const std::string& prefix : std::exchange(prefixes, {})) {
        for (std::string& longer : extend(part, prefix, words))
          prefixes.push_back(std::move(longer));
      }
    }
  });
  run_parts(
      survey, max_tokens == 0 ? 0 : prefixes.size(), result,
      [&](Part& part, std::size_t index) { explore(part, prefixes[index], words, max_tokens); });
  return result;
}

SurveyResult survey_randomly(const Survey& survey, std::uint64_t sentences, std::uint64_t seed) {
  constexpr std::uint64_t sentences_per_part = 16;
  constexpr int damaged_copies = 4;
  SurveyResult result;
  const std::uint64_t parts =
      sentences / sentences_per_part + (sentences % sentences_per_part != 0);
  run_parts(survey, parts, result, [&](Part& part, std::size_t index) {
    Sampler sampler(survey.language, part.first_parser(), seed * 1'000'003 + index);
    const std::uint64_t count =
        std::min(sentences_per_part, sentences - index * sentences_per_part);
    for (std::uint64_t i = 0; i < count; ++i) {
      const std::vector<Token> sentence = sampler.sentence();
      part.try_input(sampler.spell(sentence));
      for (int copy = 0; copy < damaged_copies; ++copy) part.try_input(sampler.damage(sentence));
    }
  });
  return result;
}

}  // namespace twinparse
