#include "twinparse/workbench/spelling/trial_scan.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"

namespace twinparse::workbench {
namespace {

/// Returns false if the scanner passes a limit.
bool read_to_the_end(Tokenizer& tokenizer, std::vector<TrialScan::Token>& tokens) {
  std::array<ScannedToken, 32> block;
  try {
    for (std::size_t count = block.size(); count == block.size();) {
      count = tokenizer.fill(block);
      for (const ScannedToken& token : std::span(block).first(count)) {
        const std::span<const SymbolId> others = tokenizer.other_choices(token);
        tokens.push_back({token.terminal, token.span, {others.begin(), others.end()}});
      }
    }
  } catch (const LimitExceeded&) {
    return false;
  }
  return true;
}

}  // namespace

TrialScan try_scanning(const Scanner& scanner, std::string_view text) {
  const Source source = Source::from_bytes(text);
  TrialScan scan;
  if (source.text() != text) return scan;
  Tokenizer tokenizer(scanner, source);
  tokenizer.note_risks();
  if (!read_to_the_end(tokenizer, scan.tokens)) return scan;
  for (const Span match : tokenizer.risky_matches()) {
    const auto token = std::ranges::upper_bound(
        scan.tokens, match.begin, {}, [](const TrialScan::Token& other) { return other.span.end; });
    if (token != scan.tokens.end() && token->span.begin <= match.begin) token->is_risky = true;
  }
  scan.last_condition = tokenizer.condition_at_end();
  scan.is_whole = !tokenizer.error() && scan.last_condition;
  scan.is_doubtful = tokenizer.has_met_doubt();
  scan.has_odd_character = tokenizer.has_met_odd_character();
  return scan;
}

std::vector<std::string> new_doubts(const Scanner& scanner, std::string_view text) {
  const Source source = Source::from_bytes(text);
  Tokenizer tokenizer(scanner, source);
  std::vector<TrialScan::Token> tokens;
  read_to_the_end(tokenizer, tokens);
  std::vector<std::string> lines;
  for (const Doubt& doubt : tokenizer.take_doubts()) {
    if (!doubt.is_choice) lines.push_back(with_its_line(scanner, doubt.warning));
  }
  return lines;
}

std::string with_its_line(const Scanner& scanner, const Diagnostic& warning) {
  const Source& file = scanner.source();
  return fmt::format("{}:{}: {}", utf8::visible(file.name()),
                     Locator(file).locate(warning.span.begin).line, warning.message);
}

}  // namespace twinparse::workbench
