#include "twinparse/workbench/texts/grammar_parser.h"

#include "twinparse/workbench/texts/text_recognizer.h"

namespace twinparse::workbench {

GrammarParser::GrammarParser(const LoadedGrammar& loaded, ParserOptions options)
    : recognizer_(std::make_unique<TextRecognizer>(
          std::make_shared<TextLanguage>(loaded, Resolution::parser, std::move(options)))) {}
GrammarParser::GrammarParser(const GrammarParser& other)
    : recognizer_(std::make_unique<TextRecognizer>(other.recognizer_->language())) {}
GrammarParser::GrammarParser(GrammarParser&&) noexcept = default;
GrammarParser::~GrammarParser() = default;

GrammarParser& GrammarParser::operator=(GrammarParser other) noexcept {
  recognizer_ = std::move(other.recognizer_);
  return *this;
}

ParsedText GrammarParser::parse(const Source& source) { return recognizer_->parse({source}); }

ParsedText GrammarParser::parse(const Source& source, std::span<const ScannedToken> tokens) {
  return recognizer_->parse({source, tokens});
}

TokenizedText GrammarParser::tokenize(const Source& source) {
  return recognizer_->tokenize(source);
}

std::span<const KindLabel> GrammarParser::labels() const {
  return recognizer_->language()->labels();
}

}  // namespace twinparse::workbench
