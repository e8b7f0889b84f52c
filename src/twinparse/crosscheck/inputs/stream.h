#pragma once

// The inputs to try. A *sort* is one way to make them, such as a sentence for each rule or each
// pair of operators. The *stream* lets the sorts take turns. A *near miss* is almost a sentence,
// and shows whether a parser accepts too much.

#include <deque>

#include "twinparse/crosscheck/inputs/sorts.h"

namespace twinparse::crosscheck {

/// The inputs of a run: the sorts in turn, without repeats, the same for the same seed.
class InputStream {
 public:
  /// Where outputs are compared, the same tokens in other spellings are another input.
  InputStream(const TestedLanguage& language, const Options& options, bool compares_outputs);

  /// Nothing once the language has no more to give.
  std::optional<Input> next();

 private:
  struct Queue {
    Sort sort;
    InputList waiting{};  ///< The next one is last.
    bool has_more = true;
  };

  void add(Sort sort, std::size_t turns);
  static void refill(Queue& queue);
  void respell(Input& input);
  bool is_new(const Input& input);

  const WordTable& word_table_;
  bool compares_outputs_;
  workbench::Random random_;
  std::deque<Queue> queues_;
  std::vector<Queue*> turns_;
  std::size_t turn_ = 0;
  std::vector<std::uint64_t> seen_;  ///< Hashes. A new one may push an old one out.
};

}  // namespace twinparse::crosscheck
