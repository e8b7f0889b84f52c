#include "twinparse/workbench/texts/token_feed.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/workbench/texts/choice_search.h"

namespace twinparse::workbench {
namespace {

/// Enough to make a call of the tokenizer cheap, and few enough to stay in the first cache.
constexpr std::size_t tokens_in_block = 512;

}  // namespace

TokenFeed::TokenFeed(const Grammar& grammar, const Scanner& scanner, const Source& source)
    : grammar_(grammar),
      scanner_(scanner),
      source_(source),
      tokenizer_(scanner, source),
      block_(std::min(tokens_in_block, source.text().size() + 2)) {}

std::span<ScannedToken> TokenFeed::upcoming(std::size_t least) {
  if (!is_at_end_ && filled_ - next_ < least) {
    if (block_.size() < 2 * least) block_.resize(2 * least);
    const std::span<ScannedToken> block(block_);
    std::shift_left(block.begin(), block.begin() + std::ptrdiff_t(filled_), std::ptrdiff_t(next_));
    filled_ -= std::exchange(next_, 0);
    filled_ += tokenizer_.fill(block.subspan(filled_));
    is_at_end_ = filled_ < block.size();
  }
  return std::span(block_).subspan(next_, filled_ - next_);
}

void TokenFeed::settle(ScannedToken& token, SymbolId terminal) {
  last_choice_ = {token, terminal};
  token = {terminal, token.span};
}

/// Settles the next token, and all later ones that it takes to tell.
void TokenFeed::choose(const LrTreeBuilder& builder) {
  ChoiceSearch search(grammar_, builder);
  std::size_t seen = 0;
  for (bool goes_on = true; goes_on; goes_on = goes_on && search.is_open()) {
    const std::span<const ScannedToken> tokens = upcoming(seen + 1);
    if (seen == tokens.size()) {
      if (!tokenizer_.error()) search.take(end_of_input, {});
      break;
    }
    const ScannedToken& token = tokens[seen++];
    goes_on = search.take(token.terminal, tokenizer_.other_choices(token));
  }
  if (search.is_cut_short()) {
    cut_search_ = {block_[next_].span,
                   "from here on the scanner's choices give more readings than the limit allows, "
                   "so the error may be false"};
  }
  std::vector<ChoiceSearch::Pick> picks = search.picks();
  for (std::size_t i = 0; i < seen; ++i) {
    ScannedToken& token = block_[next_ + i];
    const bool is_picked = !picks.empty() && picks.back().token == i;
    if (token.choices != 0) settle(token, is_picked ? picks.back().terminal : token.terminal);
    if (is_picked) picks.pop_back();
  }
}

bool TokenFeed::feed(LrTreeBuilder& builder) {
  for (std::span<ScannedToken> tokens = upcoming(); !tokens.empty(); tokens = upcoming()) {
    if (tokens[0].choices != 0) {
      choose(builder);
      continue;
    }
    const std::size_t taken = builder.feed(tokens);
    next_ += taken;
    if (taken < tokens.size() && tokens[taken].choices == 0) return false;
  }
  return !tokenizer_.error() && builder.finish();
}

ReadTokens TokenFeed::tokens_of(const Tree& tree, bool is_whole_wanted) {
  Words words;
  for (const Node& node : tree.nodes()) {
    if (!grammar_.is_terminal(static_cast<SymbolId>(node.kind))) continue;
    words.terminals.push_back(static_cast<SymbolId>(node.kind));
    words.spans.push_back(node.span);
  }
  add_rest(words, is_whole_wanted ? SIZE_MAX : 1, nullptr);
  return finish(std::move(words));
}

ReadTokens TokenFeed::read_all(Recognizer* recognizer) {
  Words words;
  if (recognizer != nullptr) recognizer->restart();
  add_rest(words, SIZE_MAX, recognizer);
  return finish(std::move(words));
}

void TokenFeed::add_rest(Words& words, std::size_t most, Recognizer* recognizer) {
  std::size_t recognized = 0;
  for (; most > 0 && !upcoming().empty(); --most) {
    ScannedToken& token = block_[next_++];
    // The recognizer only catches up where it is needed, which for most scanners is never.
    while (token.choices != 0 && recognizer != nullptr && recognized < words.terminals.size()) {
      if (!recognizer->take(words.terminals[recognized++])) recognizer = nullptr;
    }
    if (token.choices != 0 && recognizer != nullptr) {
      std::vector<SymbolId> all{token.terminal};
      std::ranges::copy(tokenizer_.other_choices(token), std::back_inserter(all));
      const auto taken =
          std::ranges::find_if(all, [&](SymbolId id) { return recognizer->take(id); });
      if (taken != all.end()) ++recognized;
      settle(token, taken == all.end() ? token.terminal : *taken);
    }
    words.terminals.push_back(token.terminal);
    words.spans.push_back(token.span);
  }
}

ReadTokens TokenFeed::finish(Words words) {
  ReadTokens read{.words = std::move(words), .cut_search = cut_search_, .is_scanned = true};
  if (is_at_end_ && next_ == filled_ && tokenizer_.error()) {
    read.scanner_error = tokenizer_.error();
    read.words.unknown = read.scanner_error->span;
  }
  if (!last_choice_) return read;
  std::vector<std::string> names{grammar_.name(last_choice_->token.terminal)};
  for (const SymbolId other : tokenizer_.other_choices(last_choice_->token)) {
    names.push_back(grammar_.name(other));
  }
  const Span span = last_choice_->token.span;
  read.last_choice = {
      span,
      fmt::format("{} does not tell whether {} is {}; it was taken as {}",
                  utf8::visible(scanner_.source().name()), utf8::quote(source_.text(span)),
                  utf8::excerpt(joined(names, " or "), 100), grammar_.name(last_choice_->taken))};
  return read;
}

void TokenFeed::report_doubts(DiagnosticList& warnings, bool with_choices) {
  for (const Doubt& doubt : tokenizer_.take_doubts()) {
    if (doubt.is_choice && !with_choices) continue;
    const Source& file = scanner_.source();
    const std::size_t line = Locator(file).locate(doubt.warning.span.begin).line;
    warnings.add({doubt.input, fmt::format("{}:{}: {}", utf8::visible(file.name()), line,
                                           doubt.warning.message)});
  }
}

}  // namespace twinparse::workbench
