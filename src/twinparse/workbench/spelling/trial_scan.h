#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// What the model of a scanner makes of a short text.
struct TrialScan {
  struct Token {
    SymbolId terminal = no_symbol;
    Span span{};
    std::vector<SymbolId> other_choices{};
    bool is_risky = false;  ///< A check that the model cannot make may refuse its text.
  };

  std::vector<Token> tokens{};
  bool is_whole = false;  ///< No error or limit stopped it, and no action ended the input early.
  /// The start condition in which it came to the end of the text.
  std::optional<std::uint32_t> last_condition{};
  bool is_doubtful = false;
  /// An action returned NUL or a byte above 127 of the text, which C takes for the end of input.
  bool has_odd_character = false;
};

TrialScan try_scanning(const Scanner& scanner, std::string_view text);

/// The doubts that `text` meets and that nobody has been told of, each as `file:line: message`.
std::vector<std::string> new_doubts(const Scanner& scanner, std::string_view text);

/// A warning about the scanner's file as `file:line: message`.
std::string with_its_line(const Scanner& scanner, const Diagnostic& warning);

}  // namespace twinparse::workbench
