#pragma once

// The cause of a valid input's failure is found by experiment. Say that the parser refuses
// `1 ^ - 1`, which is `exp(1 ^ exp(- 1))`.
//
//  1. From the leaves up, other phrases are tried in each node's place. `a ^ - 1` and `1 ^ - a`
//     fail as well, so the numbers do not matter. `1 ^ 1` passes, so `- 1` is the *culprit*, and
//     `1` its *remedy*.
//  2. The culprit is tried in other contexts. `- 1` passes alone, so its context matters, and the
//     next node up is tried likewise. `1 ^ - 1` passes nowhere, so that node is the *top*.
//
// The *construct* is the nodes from the top to the culprit: `exp ^ (- exp)`. If an input with that
// construct passes in the run, it is a *witness* that the experiments missed something. They are
// made again, with its phrases and contexts among the others.

#include <functional>

#include "twinparse/crosscheck/findings/cause.h"
#include "twinparse/crosscheck/findings/construct.h"

namespace twinparse::crosscheck {

class Blamer {
 public:
  using Passes = std::function<bool(const Input& candidate)>;

  explicit Blamer(const Phrasebook& book);

  /// Nothing if the input is no sentence.
  std::optional<Parsed> parse(Input input);

  /// An output may be right by luck, as that of `1 ^ 1 ^ 1` is. So where the fault `is_in_output`,
  /// only the plainest phrase and context are tried.
  Marks blame(const Parsed& failing, bool is_in_output, const Passes& passes,
              const Parsed* witness = nullptr);

  /// Marks every rule, so that the construct is this one tree.
  void mark_all(const Parsed& failing, Marks& marks) const;

  /// For an input that was shrunk in an earlier run, when the parser may have refused less. Marks
  /// what that shrinking must have needed, and with `doubts_unpassed` each rule that never passed.
  void mark_what_was_needed(const Parsed& failing, bool doubts_unpassed, Marks& marks) const;

  /// The input with other phrases in place of the construct; if it lacks that, of the culprit.
  /// Nothing if that changes nothing.
  std::optional<Input> repaired(Parsed parsed, const Construct& construct, const Marks& marks);

 private:
  struct Inquiry;

  void find_culprits(const Inquiry& inquiry, bool varies_words, Marks& marks);
  InputList alternatives(const Inquiry& inquiry, std::size_t index) const;
  bool passes_with_own_rule(const Inquiry& inquiry, std::size_t index);
  bool passes_elsewhere(const Inquiry& inquiry, std::size_t index);
  bool passes_as(const Inquiry& inquiry, const Input& candidate, SymbolId symbol, Range range);
  std::size_t lowest_alike(const Derivation& tree, std::size_t index) const;
  bool remove(Parsed& parsed, std::size_t culprit, const Construct& construct, const Marks& marks);

  const Phrasebook& book_;
  workbench::Recognizer recognizer_;
};

}  // namespace twinparse::crosscheck
