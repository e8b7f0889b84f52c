#include "twinparse/crosscheck/session.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "twinparse/crosscheck/findings/collector.h"
#include "twinparse/crosscheck/findings/describe.h"
#include "twinparse/crosscheck/inputs/stray_characters.h"
#include "twinparse/crosscheck/judging/parallel_tester.h"
#include "twinparse/crosscheck/judging/preflight.h"
#include "twinparse/crosscheck/judging/tally.h"
#include "twinparse/crosscheck/model/text.h"
#include "twinparse/crosscheck/schedule.h"
#include "twinparse/workbench/tokens/words_file.h"

namespace twinparse::crosscheck {
namespace {

/// Past these, a run that has failed anyway would only get slower and its report longer.
constexpr std::size_t most_hangs = 10;
constexpr std::size_t most_new_groups = 200;
/// How long shrinking may go on after `--time` is up.
constexpr Seconds overtime{2};

/// The names of `--skip`, by what they are. A terminal goes before a nonterminal of its name.
struct Skips {
  Skips(const Grammar& grammar, Options options) : only_terminals(std::move(options)) {
    for (const std::string& name : std::exchange(only_terminals.skip, {})) {
      if (const std::optional<SymbolId> terminal = find_terminal(grammar, name)) {
        only_terminals.skip.push_back(name);
        terminals.push_back(*terminal);
      } else if (const std::optional<SymbolId> nonterminal = grammar.find_nonterminal(name)) {
        nonterminals.push_back(*nonterminal);
      } else {
        throw Error(fmt::format("--skip: the grammar has no terminal '{}', nor a rule of that name",
                                excerpt(name)));
      }
    }
  }

  Options only_terminals;
  std::vector<SymbolId> terminals;
  std::vector<SymbolId> nonterminals;
};

class Session {
 public:
  Session(const workbench::LoadedGrammar& grammar, const Options& options,
          const std::vector<Subject>& subjects, Seconds timeout)
      : loaded_(grammar), options_(options), subjects_(subjects), timeout_(timeout) {}

  Report run() {
    try {
      for (std::size_t parser = 0; parser < subjects_.size(); ++parser) {
        answer_time_ += check_that_it_works(subjects_[parser], testers_.lead().runner(parser),
                                            book_, case_builder_, timeout_);
      }
      start_ = Clock::now();
      while (examine(schedule_.next_round([&] { return is_late(); }))) {
      }
      look_into_failures();
      collector_.confirm();
    } catch (const Interrupted&) {
      report_.interrupted = true;
      for (const Waiting& waiting : waiting_)
        collector_.add_as_it_is(waiting.failure, waiting.number);
    }
    finish_report();
    return std::move(report_);
  }

 private:
  struct Waiting {
    FailedCase failure;
    std::size_t number;
  };

  Clock::time_point deadline(Seconds extra = {}) const {
    return options_.time ? deadline_after(*options_.time + extra - (Clock::now() - start_))
                         : Clock::time_point::max();
  }

  /// However short the time, a run must not pass without an input.
  bool is_late() const { return options_.time && tally_.inputs() > 0 && Clock::now() > deadline(); }

  /// Returns whether the run goes on.
  bool examine(const std::vector<Case>& round) {
    for (std::span<const Case> rest = round; !rest.empty();) {
      const std::vector<Outcome> outcomes = testers_.examine(
          rest, usual_timeout(), deadline(), [&](std::size_t begun) { show_progress(begun); });
      for (std::size_t i = 0; i < outcomes.size(); ++i) {
        take(rest[i], outcomes[i]);
        if (has_had_enough()) return false;
      }
      rest = rest.subspan(outcomes.size());
      throw_if_set(options_.interrupt);
      if (Clock::now() >= deadline()) return false;
    }
    return !round.empty();
  }

  /// Failures wait while the phrasebook learns, since their causes are found with its help.
  void take(const Case& tried, const Outcome& outcome) {
    if (schedule_.answer(outcome)) tally_.count(tried, outcome);
    coverage_.count(tried, outcome);
    if (outcome.failure)
      waiting_.push_back({*outcome.failure, std::max<std::size_t>(tally_.inputs(), 1)});
    if (outcome.passes()) collector_.note_pass(tried, allowance());
    const bool is_half_time = options_.time && Clock::now() - start_ > *options_.time / 2;
    if (schedule_.is_warm() || is_half_time || outcome.status == Verdict::Status::hung)
      look_into_failures();
  }

  void look_into_failures() {
    if (!std::exchange(has_replayed_, true)) collector_.replay_known(allowance());
    while (!waiting_.empty()) {
      const Waiting next = std::move(waiting_.front());
      waiting_.pop_front();
      const bool is_hang = next.failure.symptom.kind == FindingKind::hang;
      collector_.add(next.failure, next.number,
                     {is_hang ? short_timeout() : usual_timeout(), deadline(overtime)});
    }
  }

  Allowance allowance() const { return {usual_timeout(), deadline(overtime)}; }

  Seconds usual_timeout() const {
    return collector_.has_seen(FindingKind::hang) ? short_timeout() : timeout_;
  }

  /// For a parser that is known to hang. A finding is still confirmed with the full time.
  Seconds short_timeout() const {
    constexpr Seconds least{0.25};
    constexpr int safety = 10;
    return std::min(timeout_, std::max({least, timeout_ / safety, safety * answer_time_}));
  }

  bool has_had_enough() {
    if (collector_.new_failures(FindingKind::hang) >= most_hangs && !options_.update_known) {
      report_.notes.push_back(fmt::format("stopped early, after {} inputs that hang", most_hangs));
    } else if (collector_.new_groups() >= most_new_groups && !options_.update_known) {
      report_.notes.push_back(
          fmt::format("stopped early, after {} distinct differences", most_new_groups));
    } else {
      return false;
    }
    return true;
  }

  void show_progress(std::size_t begun) const {
    if (!options_.on_progress) return;
    const double by_time = options_.time ? (Clock::now() - start_) / *options_.time : 0;
    options_.on_progress(
        {tally_.inputs() + begun, collector_.new_groups(),
         std::min(1.0, std::max(schedule_.progress(tally_.inputs() + begun), by_time))});
  }

  void finish_report() {
    tally_.fill(subjects_.front().reports_places, report_);
    coverage_.fill(collector_.blamed_rules(), report_);
    report_.passed_over = schedule_.passed_over();
    describe_groups(collector_.groups(), language_, subjects_, report_);
    note_doubts();
    note_corpus();
    if (!options_.update_known) return;
    report_.known.insert(report_.known.end(), report_.findings.begin(), report_.findings.end());
    report_.findings.clear();
    const std::size_t written =
        known_.write(entries_for(collector_.groups(), known_, book_.word_table()),
                     report_.interrupted || options_.shard.count > 1);
    report_.notes.push_back(
        fmt::format("wrote {} to {}", counted(written, "difference"), options_.known));
  }

  void note_corpus() {
    const std::vector<Corpus::File>& files = corpus_.files();
    const auto is_invalid = [](const Corpus::File& file) { return !file.reading.is_valid; };
    const auto first = std::ranges::find_if(files, is_invalid);
    if (first == files.end()) return;
    report_.notes.push_back(fmt::format(
        "the grammar refuses {} of {} of the corpus, such as {}; 'twinparse grammar parse' says "
        "why",
        std::ranges::count_if(files, is_invalid), counted(files.size(), "file"), first->path));
  }

  void note_doubts() {
    if (collector_.unreproduced() > 0) {
      report_.notes.push_back(counted(collector_.unreproduced(), "input") +
                              " failed, but not alike when run again: the parser's answers vary, "
                              "or depend on earlier inputs");
    }
    if (collector_.unexamined() > 0) {
      report_.notes.push_back("the time was up before the causes of " +
                              counted(collector_.unexamined(), "further failure") + " were found");
    }
    if (collector_.showing_brackets() > 0) {
      report_.notes.push_back("grouping could not be checked on " +
                              counted(collector_.showing_brackets(), "input") +
                              ", since the output changes with each pair of brackets; print a "
                              "value, or a tree without brackets and positions");
    }
    if (options_.check_grouping && !testers_.has_seen_output()) {
      report_.notes.emplace_back(
          "grouping could not be checked, since the parser prints no value or tree");
    }
    if (options_.check_grouping && case_builder_.bracketer()->ambiguous_inputs() > 0) {
      report_.notes.emplace_back(
          "grouping could not be checked on inputs with several trees, since an ambiguous grammar "
          "fixes no grouping; declare precedence in a Bison file (%left, %right), or give each "
          "level of operators a rule of its own");
    }
  }

  const workbench::LoadedGrammar& loaded_;
  const Options& options_;
  const std::vector<Subject>& subjects_;
  Seconds timeout_;
  Skips skips_{*loaded_.grammar, options_};
  TestedLanguage language_{loaded_, skips_.only_terminals};
  Phrasebook book_{language_, loaded_, skips_.nonterminals};
  KnownDifferences known_{options_};
  TextReader reader_{loaded_, options_};
  Corpus corpus_{language_, reader_, options_};
  CaseBuilder case_builder_{book_, reader_, options_};
  Coverage coverage_{book_, loaded_, skips_.terminals};
  Schedule schedule_{book_,
                     case_builder_,
                     coverage_,
                     corpus_,
                     options_,
                     options_.check_grouping || subjects_.size() > 1,
                     subjects_.front().is_batch};
  ParallelTester testers_{subjects_, options_};
  Reproducer reproducer_{book_, case_builder_, testers_.lead(), timeout_};
  Collector collector_{book_, reproducer_, known_};
  Tally tally_;
  Report report_{.grammar = options_.grammar,
                 .seed = options_.seed,
                 .notes = language_.word_table().vocabulary().notes,
                 .requires_coverage = options_.require_coverage};

  std::deque<Waiting> waiting_;
  bool has_replayed_ = false;
  Clock::time_point start_;
  Seconds answer_time_{};
};

}  // namespace

Report run_session(const workbench::LoadedGrammar& grammar, const Options& options,
                   const std::vector<Subject>& subjects, Seconds timeout) {
  if (!options.write_words.empty()) write_words(*grammar.grammar, options);
  const workbench::LoadedGrammar tested = with_stray_characters(grammar);
  return Session(tested, options, subjects, timeout).run();
}

}  // namespace twinparse::crosscheck
