#pragma once

#include <deque>

#include "twinparse/crosscheck/inputs/corpus.h"
#include "twinparse/crosscheck/inputs/stream.h"
#include "twinparse/crosscheck/inputs/survey.h"
#include "twinparse/crosscheck/judging/coverage.h"

namespace twinparse::crosscheck {

/// Decides what is tried when. A run goes in *rounds*: some probes of the survey, and as many other
/// inputs. A round depends only on the answers to the probes before it, and every shard runs every
/// probe. So all shards make the same rounds, whatever their jobs, and each keeps its own part.
class Schedule {
 public:
  Schedule(Phrasebook& book, CaseBuilder& case_builder, Coverage& coverage, const Corpus& corpus,
           const Options& options, bool compares_outputs, bool is_for_batch);

  /// This shard's cases of the next round that has some. None at the end of the run, or once
  /// `is_late` says so. Each must be answered before the next call.
  std::vector<Case> next_round(const std::function<bool()>& is_late);

  /// Takes the outcome of the next case. Returns false for a probe that is another shard's input.
  bool answer(const Outcome& outcome);

  /// Whether the phrasebook has learned enough to build on.
  bool is_warm() const;
  /// How much of this shard's part is done after so many inputs; 0 if only a time bounds it.
  double progress(std::size_t inputs) const;
  std::size_t passed_over() const { return passed_over_; }

 private:
  struct Ticket {
    std::optional<Probe> probe{};
    bool is_own = true;
  };

  void add_text_sources();
  bool wants_more() const;
  void add_probes();
  void add_files();
  void add_others(std::size_t count, const std::function<bool()>& is_late);
  bool add_word_input();
  bool add_text_input();
  void add(std::optional<Case> tried, std::optional<Probe> probe = {});

  Phrasebook& book_;
  CaseBuilder& case_builder_;
  Coverage& coverage_;
  const Corpus& corpus_;
  const Options& options_;
  bool is_for_batch_;
  Survey survey_;
  InputStream stream_;
  std::deque<TextSource> text_sources_;
  std::optional<Phrasebook> warm_book_;  ///< What the text sources build on.
  std::vector<Case> round_;
  std::deque<Ticket> tickets_;
  std::size_t made_ = 0;  ///< By all shards, the files of the corpus among them.
  std::size_t files_ = 0;
  std::size_t probes_ = 0;
  std::size_t next_restart_ = 0;  ///< In probes.
  std::size_t passed_over_ = 0;
  std::size_t turn_ = 0;
  bool has_begun_ = false;
  bool is_surveying_ = true;
  bool is_exhausted_ = false;
};

}  // namespace twinparse::crosscheck
