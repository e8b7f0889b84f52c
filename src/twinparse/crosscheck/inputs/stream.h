#pragma once

// The inputs to try. The *survey* looks for a sentence that the parser accepts for each rule, and
// the *phrasebook* keeps them. A *sort* is one way to make further inputs from those, such as each
// pair of operators, and the *stream* lets the sorts take turns. A *near miss* is almost a
// sentence, and shows whether a parser accepts too much. A *text source* gives raw text instead of
// words, and the *text reader* says what the scanner and the grammar make of that.

#include <deque>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {

/// The sorts in turn, without repeats, the same for the same seed and the same phrasebook.
class InputStream {
 public:
  /// Where outputs are compared, the same tokens in other spellings are another input. Pairs of
  /// the operators of the symbols in `grouped` come before all else.
  InputStream(const Phrasebook& book, const Options& options, bool compares_outputs,
              std::optional<workbench::SymbolSet> grouped = {});

  /// Starts the sorts afresh from a copy of `book`. What has been given is not given again.
  void restart(const Phrasebook& book);
  std::size_t edition() const { return book_ ? book_->edition() : 0; }

  /// Keeps the stream from giving an input that is tried anyway.
  void exclude(const Input& input) { is_new(input); }

  /// Nothing once the language has no more to give.
  std::optional<Input> next();

  /// Whether the pairs of operators still go before the other sorts.
  bool is_leading() const { return leading_ > 0; }

 private:
  struct Queue {
    Sort sort;
    InputList waiting{};  ///< The next one is last.
    bool has_more = true;
  };

  void add_sorts(const Phrasebook& book);
  void add(Sort sort, std::size_t turns);
  static void refill(Queue& queue);
  void steer(Input& input);
  void respell(Input& input);
  bool is_new(const Input& input);

  const Options& options_;
  const WordTable& word_table_;
  bool compares_outputs_;
  std::optional<workbench::SymbolSet> grouped_;
  std::size_t leading_ = 0;  ///< How many more inputs the first queue may give out of turn.
  std::optional<Phrasebook> book_;
  workbench::Recognizer recognizer_;
  Derivation tree_;
  workbench::Random random_;
  std::deque<Queue> queues_;
  std::vector<Queue*> turns_;
  std::size_t turn_ = 0;
  std::vector<std::uint64_t> seen_;  ///< Hashes. A new one may push an old one out.
};

}  // namespace twinparse::crosscheck
