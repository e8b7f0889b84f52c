#include "twinparse/crosscheck/session.h"

#include <fmt/core.h>

#include <limits>

#include "twinparse/crosscheck/findings/collector.h"
#include "twinparse/crosscheck/findings/describe.h"
#include "twinparse/crosscheck/inputs/stream.h"
#include "twinparse/crosscheck/judging/coverage.h"
#include "twinparse/crosscheck/judging/parallel_tester.h"
#include "twinparse/crosscheck/judging/preflight.h"
#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t cases_for_a_job = 128;
/// Past these, a run that has failed anyway would only get slower and its report longer.
constexpr std::size_t most_hangs = 10;
constexpr std::size_t most_new_groups = 200;
/// How long shrinking may go on after `--time` is up.
constexpr Seconds overtime{2};

class Session {
 public:
  Session(const workbench::LoadedGrammar& grammar, const Options& options,
          const std::vector<Subject>& subjects, Seconds timeout)
      : options_(options), subjects_(subjects), timeout_(timeout), language_(grammar, options) {}

  Report run() {
    try {
      for (std::size_t parser = 0; parser < subjects_.size(); ++parser) {
        answer_time_ += check_that_it_works(subjects_[parser], testers_.lead().runner(parser),
                                            language_, case_builder_, timeout_);
      }
      start_ = Clock::now();
      while (fill_pending() && examine_pending()) {
      }
    } catch (const Interrupted&) {
      report_.interrupted = true;
    }
    finish_report();
    return std::move(report_);
  }

 private:
  Clock::time_point deadline(Seconds extra = {}) const {
    return options_.time ? deadline_after(*options_.time + extra - (Clock::now() - start_))
                         : Clock::time_point::max();
  }

  /// However short the time, a run must not pass without an input.
  bool has_begun() const { return coverage_.inputs() + pending_.size() > 0; }

  /// Each shard makes all inputs and keeps its own, so together they are the whole run.
  bool fill_pending() {
    if (pending_.size() > options_.jobs) return true;
    while (pending_.size() < cases_for_a_job * options_.jobs && made_ < count_) {
      throw_if_set(options_.interrupt);
      std::optional<Input> input = stream_.next();
      if (!input || (options_.time && has_begun() && Clock::now() > deadline())) break;
      std::optional<Case> tried = case_builder_.prepare(std::move(*input));
      if (!tried || made_++ % options_.shard.count + 1 != options_.shard.index) continue;
      if (tried->is_valid) tried->bracketed = case_builder_.bracketed(tried->input);
      pending_.push_back(std::move(*tried));
    }
    return !pending_.empty();
  }

  /// Returns whether the run goes on.
  bool examine_pending() {
    const Seconds timeout = collector_.has_seen(FindingKind::hang) ? short_timeout() : timeout_;
    std::vector<std::optional<FailedCase>> results = testers_.examine(
        pending_, timeout, deadline(), [&](std::size_t begun) { show_progress(begun); });
    for (std::size_t i = 0; i < results.size(); ++i) {
      coverage_.count(pending_[i], results[i]);
      if (!results[i]) continue;
      const bool is_hang = results[i]->symptom.kind == FindingKind::hang;
      collector_.add(*results[i], coverage_.inputs(),
                     {is_hang ? short_timeout() : timeout, deadline(overtime)});
      if (has_had_enough()) return false;
    }
    pending_.erase(pending_.begin(), pending_.begin() + std::ssize(results));
    throw_if_set(options_.interrupt);
    return Clock::now() < deadline();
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
    const std::size_t inputs = coverage_.inputs() + begun;
    const double by_count =
        static_cast<double>(inputs * options_.shard.count) / static_cast<double>(count_);
    const double by_time = options_.time ? (Clock::now() - start_) / *options_.time : 0;
    options_.on_progress(
        {inputs, collector_.new_groups(), std::min(1.0, std::max(by_count, by_time))});
  }

  void finish_report() {
    coverage_.fill(report_);
    describe_groups(merge_groups(collector_.groups(), known_), language_, subjects_, report_);
    note_doubts();
    if (!options_.update_known) return;
    report_.known.insert(report_.known.end(), report_.findings.begin(), report_.findings.end());
    report_.findings.clear();
    known_.write(report_.known, report_.interrupted || options_.shard.count > 1);
    report_.notes.push_back(
        fmt::format("wrote {} to {}", counted(report_.known.size(), "difference"), options_.known));
  }

  void note_doubts() {
    if (collector_.unreproduced() > 0) {
      report_.notes.push_back(counted(collector_.unreproduced(), "input") +
                              " failed, but not alike when run again: the parser's answers vary, "
                              "or depend on earlier inputs");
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
  }

  const Options& options_;
  const std::vector<Subject>& subjects_;
  Seconds timeout_;
  TestedLanguage language_;
  KnownDifferences known_{options_};
  CaseBuilder case_builder_{language_, options_};
  InputStream stream_{language_, options_, options_.check_grouping || subjects_.size() > 1};
  ParallelTester testers_{subjects_, options_};
  Reproducer reproducer_{language_, case_builder_, testers_.lead(), timeout_};
  Collector collector_{language_, reproducer_, known_};
  Coverage coverage_{language_};
  Report report_{.grammar = options_.grammar,
                 .seed = options_.seed,
                 .notes = language_.word_table().vocabulary().notes};

  std::size_t count_ = options_.count.value_or(
      options_.time ? std::numeric_limits<std::size_t>::max() : default_count);
  std::size_t made_ = 0;  ///< By all shards.
  std::vector<Case> pending_;
  Clock::time_point start_;
  Seconds answer_time_{};
};

}  // namespace

Report run_session(const workbench::LoadedGrammar& grammar, const Options& options,
                   const std::vector<Subject>& subjects, Seconds timeout) {
  return Session(grammar, options, subjects, timeout).run();
}

}  // namespace twinparse::crosscheck
