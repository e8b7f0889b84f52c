#pragma once

#include <deque>
#include <map>

#include "twinparse/crosscheck/inputs/phrasebook.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {

/// A sentence that is meant to show whether the parser takes one rule.
struct Probe {
  Input input{};
  RuleId rule = no_rule;
};

/// Looks for a sentence that passes for each rule, and teaches them to the phrasebook. With
///
///     unit: kind ID '{' stmt '}';   kind: "alias" | "func";   stmt: "skip" | "give" ID ';';
///
/// the shortest sentence for "give" is `alias x { give x ; }`. If the parser has refused
/// `alias x { skip }` and taken `func x { skip }`, the probe is `func x { give x ; }` instead. A
/// rule whose probe is refused gets a few more, with other contexts and parts, and is then avoided.
///
/// The probes depend on the parser's answers alone: not on the seed, the jobs or the shard.
class Survey {
 public:
  explicit Survey(Phrasebook& book);

  /// Probes that may run at the same time. Each must be answered before the next call. There are
  /// none once the survey is over.
  std::vector<Probe> next_probes(std::size_t most);

  void note_pass(const Probe& probe);
  void note_refusal(const Probe& probe);
  /// The probe has no text that means its tokens.
  void note_passed_over(const Probe& probe);
  /// Each further probe for the rule would cost a time-out.
  void note_hang(const Probe& probe);

 private:
  struct Goal {
    std::size_t attempts = 0;
    bool is_tainted = false;  ///< Its shortest example has failed, or was too doubtful to try.
  };

  void refill();
  std::optional<Input> first_probe(RuleId rule);
  std::optional<Input> further_probe(RuleId rule);
  std::size_t most_attempts(RuleId rule) const;
  Input variation(RuleId rule, const std::vector<Context>& contexts, std::size_t turn);
  Input with_new_neighbours(Input phrase, SymbolId symbol);
  void append_rule(RuleId rule, std::size_t depth, Input& out);
  void append_part(SymbolId symbol, std::size_t depth, Input& out);
  bool uses(const Input& input, RuleId rule);

  Phrasebook& book_;
  workbench::Recognizer recognizer_;
  Derivation tree_;
  workbench::Random random_;
  std::vector<Goal> goals_;  ///< By rule.
  std::deque<RuleId> queue_;
  std::vector<RuleId> retries_;
  std::vector<RuleId> without_context_;
  bool has_learned_ = false;  ///< Since `without_context_` was last looked at.
  std::map<Input, bool> has_passed_;
};

}  // namespace twinparse::crosscheck
