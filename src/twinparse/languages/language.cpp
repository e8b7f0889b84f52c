#include "twinparse/languages/language.h"

#include <algorithm>
#include <stdexcept>

#include "twinparse/languages/advice.h"
#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

constexpr std::array<std::string_view, 3> engine_names{"bison", "reference", "combinator"};

/// An engine, and the warnings and notes that are the same for all engines.
class AdvisedParser final : public Parser {
 public:
  AdvisedParser(std::unique_ptr<Parser> engine, const Language& language)
      : engine_(std::move(engine)), notation_(language.notation), advisor_(language.advisor) {}

  void scan(const Source& source, const LexemeSink& sink) override { engine_->scan(source, sink); }

  void parse(const Source& source, ParseResult& result) override {
    engine_->parse(source, result);
    advise(source, result);
  }

  void trace(const Source& source, ParseResult& result, const TraceSink& sink) override {
    engine_->trace(source, result, sink);
    advise(source, result);
  }

 private:
  void advise(const Source& source, ParseResult& result) {
    if (!result.ok()) explain_errors(notation_, *engine_, source, result.errors);
    if (advisor_ != nullptr) advisor_(*engine_, source, result);
  }

  std::unique_ptr<Parser> engine_;
  SourceStyle notation_;
  Language::Advisor* advisor_;
};

}  // namespace

std::string_view name_of(Engine engine) { return engine_names[static_cast<std::size_t>(engine)]; }

std::optional<Engine> engine_named(std::string_view name) {
  for (const Engine engine : all_engines) {
    if (name_of(engine) == name) return engine;
  }
  return std::nullopt;
}

std::vector<Engine> Language::engines() const {
  std::vector<Engine> result;
  for (const Engine engine : all_engines) {
    if (factories[static_cast<std::size_t>(engine)] != nullptr) result.push_back(engine);
  }
  return result;
}

std::unique_ptr<Parser> Language::make_parser(std::optional<Engine> engine,
                                              ScanOptions options) const {
  Factory* const factory = factories[static_cast<std::size_t>(engine.value_or(engines().front()))];
  if (factory == nullptr) {
    std::string message =
        std::string(name) + " has no " + std::string(name_of(*engine)) + " engine; its engines are";
    for (const Engine other : engines()) message += " " + std::string(name_of(other)) + ",";
    message.pop_back();
    throw std::invalid_argument(message);
  }
  return std::make_unique<AdvisedParser>(factory(options), *this);
}

const Language& language_named(std::string_view name) {
  for (const Language& language : all_languages()) {
    if (language.name == name) return language;
  }
  throw std::invalid_argument("there is no language " + utf8::quote(name) + "; the languages are " +
                              list_of_languages());
}

const Language* language_of_path(std::string_view path) {
  const std::string lower = utf8::ascii_lower_case(path);
  for (const Language& language : all_languages()) {
    if (lower.ends_with(language.extension)) return &language;
  }
  return nullptr;
}

std::string list_of_languages() {
  std::string list;
  for (const Language& language : all_languages()) {
    list += (list.empty() ? "" : ", ") + std::string(language.name);
  }
  return list;
}

ParseResult parse(const Language& language, const Source& source, std::optional<Engine> engine,
                  ScanOptions options) {
  ParseResult result;
  language.make_parser(engine, options)->parse(source, result);
  return result;
}

DiagnosticList lexical_errors(Parser& parser, const Source& source) {
  DiagnosticList errors;
  parser.scan(source, [&](Lexeme lexeme) {
    if (is_lexical_error(lexeme.token)) errors.add(syntax_error(source, lexeme, {}));
    return true;
  });
  return errors;
}

TokenSet expected_after(Parser& parser, std::string_view text) {
  // No language has this character, so there is an error even after a whole sentence.
  const Source probe = Source::from_bytes(std::string(text) + "\n?");
  ParseResult result;
  parser.parse(probe, result);
  if (result.ok()) return {};
  const Diagnostic& error = result.errors.front();
  return error.span.begin + 1 == probe.text().size() ? error.expected : TokenSet{};
}

}  // namespace twinparse
