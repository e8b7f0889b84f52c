#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <span>

#include "twinparse/workbench/parsing/chart.h"

namespace twinparse::workbench {

/// All sentences of up to `max_length` tokens, shortest first, each once, one at a time and in
/// little memory. For each length it searches depth first, and only through prefixes that a
/// sentence so short can have.
class Enumerator {
 public:
  /// Is given the steps so far (`Chart::steps`) at each prefix, and returns false to give up.
  using Watcher = std::function<bool(std::uint64_t steps)>;

  Enumerator(const ResolvedGrammar& language, std::size_t max_length);

  /// Uses no other terminals than these, and sorts sentences of one length by their order here.
  void restrict_to(std::vector<SymbolId> terminals) { alphabet_ = std::move(terminals); }
  void watch(Watcher watcher) { watcher_ = std::move(watcher); }
  /// Starts afresh, with the sentences that start with `prefix`.
  void start_with(std::span<const SymbolId> prefix);

  /// The next sentence, valid until the next call; null after the last, or if it has given up.
  const Sentence* next();

  /// The chart of the sentence that was given last.
  const Chart& chart() const { return chart_; }
  /// The length that it has come to. All shorter sentences have been given.
  Length length() const { return length_; }
  /// Once it is past the empty sentence: the length up to which all have been given.
  std::size_t finished_length() const {
    return length_ == no_length ? max_length_ : std::min<std::size_t>(length_ - 1, max_length_);
  }

 private:
  bool visit();
  void add_options();
  bool descend(SymbolId token);

  Chart chart_;
  std::size_t max_length_;
  std::vector<SymbolId> alphabet_;
  Watcher watcher_;
  Sentence sentence_;
  std::size_t prefix_length_ = 0;
  Length length_ = 0;
  Length next_length_ = 0;  ///< The least at which a prefix that was passed over may end.
  /// The tokens still to try at each depth, each list above a `no_symbol`.
  std::vector<SymbolId> options_;
  std::vector<Length> distances_;  ///< By terminal; `no_length` between uses.
};

/// Finds how a prefix can go on. It reuses its memory, so each thread needs its own.
class Completer {
 public:
  explicit Completer(const ResolvedGrammar& language);

  /// A shortest sentence that starts with `prefix`. Nothing if there is none, or if a bounded
  /// search finds none.
  std::optional<Sentence> complete(std::span<const SymbolId> prefix);

 private:
  Enumerator enumerator_;
};

}  // namespace twinparse::workbench
