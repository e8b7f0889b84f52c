#include "twinparse/crosscheck/inputs/text_reader.h"

#include <algorithm>

#include "twinparse/crosscheck/spelling/word_table.h"
#include "twinparse/workbench/spelling/trial_scan.h"

namespace twinparse::crosscheck {
namespace {

/// Where a token had choices, the tree has the one that the parse took.
void take_choices(const Grammar& grammar, const Tree& tree, Reading& reading) {
  Sentence chosen;
  for (const Node& node : tree.nodes()) {
    const auto symbol = static_cast<SymbolId>(node.kind);
    if (symbol != workbench::end_of_input && grammar.is_terminal(symbol)) chosen.push_back(symbol);
  }
  reading.is_doubtful |= chosen != reading.terminals;
  if (chosen.size() == reading.terminals.size()) reading.terminals = std::move(chosen);
}

}  // namespace

workbench::GrammarParser& TextReader::parser() {
  if (parser_) return *parser_;
  const workbench::TokenRules rules = load_token_rules(*loaded_.grammar, token_files(options_));
  scanner_ = rules.scanner;
  return parser_.emplace(loaded_, workbench::ParserOptions{rules});
}

Reading TextReader::read(std::string text) {
  const Source source = Source::from_bytes(text);
  Reading reading{std::move(text)};
  const workbench::TokenizedText tokenized = parser().tokenize(source);
  for (const workbench::ScannedToken& token : tokenized.tokens) {
    reading.terminals.push_back(token.terminal);
    reading.spans.push_back(token.span);
  }
  if (tokenized.error) reading.error = tokenized.error->span;
  reading.is_doubtful =
      source.text() != reading.text || reading.text.find('\0') != std::string::npos;
  if (scanner_) {
    const workbench::TrialScan scan = try_scanning(*scanner_, reading.text);
    reading.is_doubtful |= scan.is_doubtful || scan.has_odd_character;
  } else {
    // Without a scanner, an unknown word may well be a comment.
    reading.is_doubtful |= reading.error && !loaded_.grammar->is_of_characters();
  }
  const workbench::ParsedText parsed = parser().parse(source);
  reading.is_valid = parsed.ok();
  if (parsed.ok()) {
    take_choices(*loaded_.grammar, parsed.tree, reading);
  } else {
    const Diagnostic& error = parsed.errors.front();
    reading.is_doubtful |= error.is_limit;
    reading.refused = static_cast<std::size_t>(std::ranges::count_if(
        reading.spans, [&](Span span) { return span.begin < error.span.begin; }));
  }
  return reading;
}

}  // namespace twinparse::crosscheck
