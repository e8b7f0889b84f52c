#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "twinparse/workbench/scanning/evaluator.h"
#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// What the decider needs to know of an action before it runs.
struct ActionTraits {
  bool has_guesses = false;
  bool keeps_copies = false;  ///< a text that it copies may outlive it
  /// It is slow, and the matched text alone decides what it does.
  bool is_worth_caching = false;
};

ActionTraits traits_of(const effects::Statements& action, const effects::Program& program);

/// What an action comes to.
struct Decision {
  Run run{};
  std::uint32_t choices = 0;
  bool has_changed = true;  ///< the scanner's state; known only at the end of the input
  bool may_fail = false;    ///< a way that fails was dropped
};

/// Runs actions. Where one meets guesses, it tries each way through them and compares what they
/// leave: a way that fails is dropped, one that differs only in its token is a choice, and any
/// other difference is a doubt.
class Decider {
 public:
  Decider(const ScannerModel& model, Memory& memory);

  /// `rule` is null for code that belongs to none.
  Decision decide(const effects::Statements& action, const ActionTraits& traits,
                  const FlexRule* rule);

  /// Gives `terminals` a number, and says once that the first is taken.
  std::uint32_t offer(const std::vector<SymbolId>& terminals, effects::Id doubt, Span input);
  /// Without the first.
  [[nodiscard]] std::span<const SymbolId> choices(std::uint32_t number) const;
  /// Without those that another tokenizer has given out.
  std::vector<Doubt> take_doubts();
  [[nodiscard]] bool has_met_doubt() const { return has_met_doubt_; }

 private:
  struct Way {
    std::vector<effects::Id> flipped{};
    Run run{};
    Memory::Changes changes{};
    bool is_hopeless = false;
  };

  Decision evaluate(const effects::Statements& action, const ActionTraits& traits);
  std::vector<Way> explore(const effects::Statements& action, Run first);
  Way way_of(std::vector<effects::Id> flipped, Run run);
  std::uint32_t compare(const Way& taken, const std::vector<Way>& ways);
  [[nodiscard]] bool is_failure(const Run& run) const;
  [[nodiscard]] std::uint64_t allowance(std::uint64_t steps) const;
  void raise_guess(effects::Id guess);
  Doubt* raise(effects::Id doubt, bool is_choice, Span input);
  [[nodiscard]] Span matched_span() const;

  const ScannerModel& model_;
  Memory& memory_;
  Evaluator evaluator_;

  const FlexRule* rule_ = nullptr;
  std::vector<bool> is_raised_;                        ///< as `ScannerModel::given_doubts`
  std::vector<std::pair<std::size_t, Doubt>> doubts_;  ///< with their indexes there
  bool has_met_doubt_ = false;
  std::set<effects::Id> endless_guesses_;  ///< whose other arm is not worth another try
  std::map<std::vector<SymbolId>, std::uint32_t> choice_numbers_;
  std::vector<const std::vector<SymbolId>*> choices_;
  std::map<const FlexRule*, std::unordered_map<std::string, Decision>> cache_;
};

}  // namespace twinparse::workbench
