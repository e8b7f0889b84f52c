#pragma once

// The fast way through a text. A rule is *plain* if its action only skips, or returns a terminal
// that the text alone fixes. The table is the scanner's automaton with its dead ends cut short:
// where a plain rule has matched and the next byte leads nowhere, the cell says "a token ends here"
// and leads on as from the start. With the rules `[a-z]+` and `" "`, the text "ab c" takes four
// steps and no branch that depends on it. Anything else stops the run, and the machine takes over.

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "twinparse/workbench/scanning/patterns/flex_file.h"
#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

class PlainTable {
 public:
  PlainTable() = default;
  explicit PlainTable(const ScannerModel& model);

  /// Takes plain matches from `position` on, moves it past them, and returns how many tokens it
  /// wrote to the front of `block`.
  std::size_t run(std::string_view text, std::uint32_t& position, ConditionId condition,
                  bool at_line_start, std::span<ScannedToken> block) const;

 private:
  class Builder;

  struct Cell {
    std::uint32_t next = 0;  ///< where the next row starts; 0 stops the run
    std::uint16_t terminal = 0;
    std::uint8_t ends_token = 0;
    std::uint8_t ends_match = 0;
  };

  std::array<std::uint8_t, 256> column_of_{};
  std::vector<Cell> cells_;
  std::vector<std::uint32_t> starts_;  ///< two for each start condition
};

}  // namespace twinparse::workbench
