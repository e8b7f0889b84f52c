#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// How much of each list a report shows.
struct Brevity {
  std::size_t entries;       ///< of a section
  std::size_t alternatives;  ///< of an entry
  std::size_t names;         ///< in a line
  std::size_t columns;
  bool has_sets;
};

/// Lays out the lines of a text report, and remembers whether it left anything out.
class ReportLines {
 public:
  ReportLines(Output& out, const Grammar& grammar, Brevity brevity)
      : out_(out), grammar_(grammar), brevity_(brevity) {}

  const Brevity& brevity() const { return brevity_; }
  bool is_cut() const { return is_cut_; }
  void note_cut() { is_cut_ = true; }

  void line(std::string_view text);
  void field(std::string_view label, std::string_view text);
  /// A field that goes on in further lines, broken after a `separator`.
  void wrapped_field(std::string_view label, std::string_view text, std::string_view separator);

  std::string names(const std::vector<SymbolId>& symbols, std::string_view separator = ", ",
                    std::size_t most = SIZE_MAX);
  std::string tokens(std::vector<SymbolId> symbols, std::size_t most = SIZE_MAX);

  /// Writes the first `limit` items, and counts the rest.
  template <class Item, class Write>
  void write_some(const std::vector<Item>& items, std::size_t limit, std::size_t indent,
                  Write write_item) {
    const std::size_t shown = std::min(items.size(), limit);
    for (std::size_t i = 0; i < shown; ++i) write_item(items[i]);
    if (shown == items.size()) return;
    line(std::string(indent, ' ') + "and " + std::to_string(items.size() - shown) + " more");
    note_cut();
  }

 private:
  Output& out_;
  const Grammar& grammar_;
  Brevity brevity_;
  bool is_cut_ = false;
};

}  // namespace twinparse::workbench
