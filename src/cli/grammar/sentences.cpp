#include <fmt/core.h>

#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/frame/progress.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/token_options.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/sentences/listing.h"
#include "twinparse/workbench/sentences/sentence_printer.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

class GrammarSentences : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    tokens_.declare(options);
    options.value("--max-length", "N", max_length_,
                  fmt::format("All sentences of up to N tokens; with --random, the longest ({})",
                              usual_random_length));
    options.flag("--cover", cover_,
                 "Few and short sentences that use every usable rule (the default)");
    options.value("--random", "N", random_, "N random sentences");
    options.value("--seed", "S", request_.seed, "Another seed gives other sentences (1)");
    options.flag("--invalid", request_.invalid, "Near misses of those sentences instead");
    options.flag("--names", names_, "Print the terminals' names, not spellings");
    options.choice("--format", {"text", "json"}, format_, "How to print a sentence");
  }

  ExitStatus run(Console& console) override {
    settle_request();
    const LoadedGrammar loaded = grammar_.load(console);
    const std::optional<Speller> speller = tokens_.load_speller(*loaded.grammar, console);
    if (speller) keep_to_spellings(*speller, console);
    const SentencePrinter printer(*loaded.grammar, names_, format_ == "json",
                                  speller ? &*speller : nullptr);
    ProgressLine progress("sentences");
    // Where the sentences themselves scroll by, they are the progress.
    const bool shows_progress = !is_standard_output_a_terminal();
    std::uint64_t count = 0;
    const ListingSummary summary = list_sentences(loaded, request_, [&](const Sentence& sentence) {
      printer.print(console.out, sentence);
      if (shows_progress) progress.update(++count, request_.count);
    });
    progress.wipe();
    if (summary.passed_over > 0) {
      const std::string first = joined(names_of(*loaded.grammar, summary.first_passed_over), " ");
      console.report(
          fmt::format(
              "passed over {} that the scanner read from no text that was tried, such as {}",
              counted(summary.passed_over, "sentence"), utf8::quote(first)),
          Severity::note);
    }
    const std::string remark = remark_on(*loaded.grammar, request_, summary);
    if (!remark.empty()) console.report(remark, Severity::note);
    return ExitStatus::done;
  }

 private:
  void keep_to_spellings(const Speller& speller, Console& console) {
    for (const std::string& note : speller.vocabulary().notes) console.report(note, Severity::note);
    request_.left_out = speller.vocabulary().left_out;
    request_.can_spell = [&](const Sentence& sentence) {
      return speller.spell(sentence).has_value();
    };
  }

  void settle_request() {
    if (cover_ && (random_ || max_length_)) {
      throw std::runtime_error("--cover goes with neither --random nor --max-length");
    }
    if (max_length_) request_.sort = SentenceRequest::Sort::all;
    if (random_) request_.sort = SentenceRequest::Sort::random;
    request_.max_length = max_length_;
    request_.count = random_.value_or(0);
  }

  GrammarOptions grammar_;
  TokenOptions tokens_;
  SentenceRequest request_;
  std::optional<std::uint64_t> max_length_;
  std::optional<std::uint64_t> random_;
  std::string format_ = "text";
  bool cover_ = false;
  bool names_ = false;
};

}  // namespace

extern const CommandInfo grammar_sentences_command{
    "grammar sentences", "List a grammar's sentences: all, covering, random or near misses",
    "twinparse grammar sentences expr.ebnf --max-length 5\n"
    "twinparse grammar sentences parser.y --scanner lexer.l --cover\n"
    "twinparse grammar sentences parser.y --random 100 --seed 7 --invalid --format json\n",
    make_command<GrammarSentences>};

}  // namespace twinparse::cli
