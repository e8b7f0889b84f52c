#pragma once

#include <span>
#include <vector>

#include "twinparse/workbench/parsing/resolved_grammar.h"

namespace twinparse::workbench {

/// Items and the links between them that one chart may hold.
inline constexpr std::size_t max_chart_entries = 16'000'000;

/// Earley's parser, for any grammar. It reads one token at a time and can take tokens back, which
/// lets a search share the work on a prefix. The links between its items are a shared forest of all
/// trees.
class Chart {
 public:
  using Index = std::uint32_t;
  static constexpr Index none = std::numeric_limits<Index>::max();

  /// One way to an item: the item with its dot one part earlier, and what that part is.
  struct Link {
    Index before = none;
    Index child = none;  ///< A complete item, or `none` for a terminal.
    Index next = none;   ///< Another way.
  };

  struct Entry {
    ProductionId production;
    std::uint32_t dot;
    Index call;                 ///< The prediction that it stems from.
    Link link;                  ///< The first way found. First ways never go round a cycle.
    Index next_in_list = none;  ///< Of the items that wait for one call, or complete it emptily.
    Index next_of_call = none;  ///< Of the items of one call in one set.
  };

  explicit Chart(const ResolvedGrammar& language);

  const ResolvedGrammar& language() const { return language_; }

  /// Goes back to before the first token.
  void reset();

  /// Predicts and completes all that can come before `lookahead`, in place of any earlier closing
  /// here. With `no_symbol`, the next token may be any, and bans are not considered.
  void close(SymbolId lookahead);
  /// Reads a token after `close`. Changes nothing and returns false if no item expects it.
  bool scan(SymbolId token);
  /// Takes back the last token.
  void retract();

  /// Starts afresh and reads as many tokens as can be. Returns how many that is.
  std::size_t read(std::span<const SymbolId> tokens);
  /// Closes for the end of input, and returns whether the tokens read are a sentence.
  bool finish();
  /// After a successful `finish`, the item of the whole sentence.
  Index root() const { return root_; }

  /// After `close`, finds how far each new call is from the end of a sentence.
  void measure();
  /// The fewest tokens between an item's dot and the end of a sentence, if all sets are measured.
  Length distance_to_end(const Entry& item) const {
    return add_lengths(language_.length_from(item.production, item.dot),
                       calls_[item.call].distance);
  }
  /// The part after an item's dot, or `no_symbol`.
  Part expected_by(const Entry& item) const {
    const std::vector<Part>& rhs = language_.production(item.production).rhs;
    return item.dot < rhs.size() ? rhs[item.dot] : no_symbol;
  }

  std::span<const Entry> items() const { return items_; }
  std::span<const Entry> current_items() const { return items().subspan(sets_.back().items); }
  const Link& link(Index index) const { return links_[index]; }
  /// The items made and visited so far: a measure of time that is the same on every machine.
  std::uint64_t steps() const { return steps_; }

 private:
  /// A variant that is predicted at one position.
  struct Call {
    Part part = no_symbol;
    Index waiting = none;
    Index empty = none;
    Index latest = none;
    Length distance = no_length;
  };

  /// Where the items, links and calls of one position start.
  struct Set {
    Index items;
    Index closure;  ///< The first item that was not scanned.
    Index links;
    Index calls;
  };

  void predict(Index item, Part part, SymbolId lookahead);
  void complete(Index item);
  void advance(Index before, Index child);
  void check_size() const;

  const ResolvedGrammar& language_;
  std::vector<Entry> items_;
  std::vector<Link> links_;
  std::vector<Call> calls_;
  std::vector<Set> sets_;
  std::vector<Index> call_of_;  ///< By part. Stale entries are recognised, not cleared.
  Index root_ = none;
  std::uint64_t steps_ = 0;
};

}  // namespace twinparse::workbench
