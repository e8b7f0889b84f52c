#pragma once

#include <set>

#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// How far each rule and each spelling has come: into an input, and past the parser.
class Coverage {
 public:
  /// `skipped` has the terminals that `--skip` leaves out.
  Coverage(const Phrasebook& book, const workbench::LoadedGrammar& loaded,
           std::vector<SymbolId> skipped);

  void count(const Case& tried, const Outcome& outcome);
  void note_passed_over(RuleId rule) { raise(rule, Reach::passed_over); }

  /// Sets the counts of rules, and names those that are untested, and spellings that never passed.
  void fill(const std::set<RuleId>& blamed, Report& report) const;

 private:
  enum class Reach : std::uint8_t { not_tried, passed_over, refused, ignored, accepted };

  void raise(RuleId rule, Reach reach) { rules_[rule] = std::max(rules_[rule], reach); }
  Reach reach_of(RuleId rule) const;
  std::vector<RuleId> all_rules() const;
  std::string_view reason_for(RuleId rule) const;
  void name_refused_words(Report& report) const;

  const Phrasebook& book_;
  const workbench::LoadedGrammar& loaded_;
  std::vector<SymbolId> skipped_;
  workbench::Recognizer recognizer_;
  Derivation tree_;
  std::vector<Reach> rules_;
  std::size_t unaccepted_;  ///< The rules with an example that have not been accepted.
  std::vector<Reach> words_;
};

}  // namespace twinparse::crosscheck
