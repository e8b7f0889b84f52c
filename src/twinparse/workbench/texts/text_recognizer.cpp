#include "twinparse/workbench/texts/text_recognizer.h"

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/parsing/concrete_tree.h"
#include "twinparse/workbench/texts/refusal.h"

namespace twinparse::workbench {
namespace {

ReadTokens given_tokens(const Grammar& grammar, const TextInput& input) {
  ReadTokens read{.is_scanned = true};
  for (const ScannedToken& token : *input.tokens) {
    const bool is_terminal = token.terminal != end_of_input &&
                             token.terminal < grammar.symbol_count() &&
                             grammar.is_terminal(token.terminal);
    if (!is_terminal || token.span.begin > token.span.end ||
        token.span.end > input.source.text().size()) {
      throw std::invalid_argument(
          "a token is no terminal of the grammar, or lies outside the text");
    }
    read.words.terminals.push_back(token.terminal);
    read.words.spans.push_back(token.span);
  }
  return read;
}

bool feed_words(LrTreeBuilder& builder, const Words& words) {
  for (std::size_t i = 0; i < words.terminals.size(); ++i) {
    const ScannedToken token{words.terminals[i], words.spans[i]};
    if (builder.feed({&token, 1}) == 0) return false;
  }
  return !words.unknown && builder.finish();
}

}  // namespace

Span span_of(const Words& words) {
  return words.spans.empty() ? Span{} : Span{words.spans.front().begin, words.spans.back().end};
}

TextRecognizer::TextRecognizer(std::shared_ptr<const TextLanguage> language)
    : language_(std::move(language)) {}

Recognizer& TextRecognizer::recognizer() {
  return recognizer_ ? *recognizer_ : recognizer_.emplace(language_->resolved());
}

LrTreeBuilder& TextRecognizer::start_builder(ParsedText& result) {
  if (!builder_) builder_.emplace(language_->grammar(), *language_->automaton());
  const ParserOptions& options = language_->options();
  builder_->start(result.tree, options.compact || options.records_rules ? &result.rules : nullptr);
  return *builder_;
}

ParsedText TextRecognizer::parse(const TextInput& input) {
  ParsedText result;
  Span whole;
  try {
    if (!input.tokens && language_->scanner() != nullptr && language_->is_deterministic()) {
      parse_while_scanning(input.source, result);
    } else {
      const ReadTokens tokens = read(input, result.warnings);
      whole = span_of(tokens.words);
      parse_tokens(input.source, tokens, result);
    }
  } catch (const LimitExceeded& limit) {
    result.errors.add(limit_error(whole, limit.what()));
  }
  if (!result.ok()) {
    result.tree.clear();
    result.rules.clear();
  }
  return result;
}

void TextRecognizer::parse_while_scanning(const Source& source, ParsedText& result) {
  TokenFeed feed(language_->grammar(), *language_->scanner(), source);
  if (feed.feed(start_builder(result))) {
    shape(result);
  } else if (check(source, feed.tokens_of(result.tree, false), result)) {
    throw std::logic_error("the two runs of the automaton differ");
  }
  feed.report_doubts(result.warnings, false);
}

void TextRecognizer::parse_tokens(const Source& source, const ReadTokens& tokens,
                                  ParsedText& result) {
  if (language_->is_deterministic() && feed_words(start_builder(result), tokens.words)) {
    return shape(result);
  }
  if (!check(source, tokens, result)) return;
  Forest* const trees = forest();
  if (trees == nullptr) throw std::logic_error("the two runs of the automaton differ");
  trees->first_tree(derivation_);
  build(derivation_, tokens.words, result);
  if (trees->is_ambiguous()) {
    result.warnings.add(
        {span_of(tokens.words), "this input is ambiguous; --all prints its other trees too"});
  }
}

ReadTokens TextRecognizer::read(const TextInput& input, DiagnosticList& warnings) {
  if (input.tokens) return given_tokens(language_->grammar(), input);
  if (language_->scanner() == nullptr) {
    return {language_->word_reader().read(input.source.text(), recognizer())};
  }
  TokenFeed feed(language_->grammar(), *language_->scanner(), input.source);
  ReadTokens tokens;
  if (language_->automaton() != nullptr) {
    // So that each choice is the one that a plain parse makes.
    ParsedText scratch;
    feed.feed(start_builder(scratch));
    tokens = feed.tokens_of(scratch.tree, true);
  } else {
    tokens = feed.read_all(&recognizer());
  }
  feed.report_doubts(warnings, false);
  return tokens;
}

TokenizedText TextRecognizer::tokenize(const Source& source) {
  TokenizedText result;
  ReadTokens read_tokens;
  try {
    if (language_->scanner() == nullptr) {
      read_tokens = read({source}, result.warnings);
    } else {
      TokenFeed feed(language_->grammar(), *language_->scanner(), source);
      read_tokens = feed.read_all(nullptr);
      feed.report_doubts(result.warnings, true);
    }
  } catch (const LimitExceeded& limit) {
    result.error = limit_error({}, limit.what());
  }
  const Words& words = read_tokens.words;
  for (std::size_t i = 0; i < words.terminals.size(); ++i) {
    result.tokens.push_back({words.terminals[i], words.spans[i]});
  }
  if (words.unknown) {
    const std::string word = utf8::quote(source.text(*words.unknown));
    result.error = read_tokens.scanner_error.value_or(
        Diagnostic{*words.unknown, word + " is no terminal of this grammar"});
  }
  return result;
}

bool TextRecognizer::check(const Source& source, const ReadTokens& tokens, ParsedText& result) {
  const Recognition verdict = recognizer().judge(tokens.words.terminals);
  std::optional<Refusal> refusal =
      find_refusal(language_->grammar(), source.text(), tokens, verdict, recognizer());
  if (!refusal) return true;
  result.errors.add(std::move(refusal->diagnostic));
  result.found = std::move(refusal->found);
  result.expected = std::move(refusal->expected);
  return false;
}

void TextRecognizer::build(const Derivation& derivation, const Words& words,
                           ParsedText& result) const {
  const Grammar& grammar = language_->grammar();
  result.tree = concrete_tree(grammar, derivation, words.spans);
  result.rules.clear();
  if (language_->options().compact || language_->options().records_rules) {
    for (const DerivationNode& node : derivation.nodes()) {
      if (node.rule != no_rule && !grammar.is_helper(node.symbol))
        result.rules.push_back(node.rule);
    }
  }
  shape(result);
}

void TextRecognizer::shape(ParsedText& result) const {
  if (language_->options().compact) {
    result.tree = language_->compactor().compact(result.tree, result.rules);
  }
}

}  // namespace twinparse::workbench
