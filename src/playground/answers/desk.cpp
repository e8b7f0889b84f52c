#include "playground/answers/desk.h"

#include "twinparse/support/text.h"
#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::playground {
namespace {

/// After a line `#line 1 "FILE"`, Bison would open that file to quote from it, and give places that
/// are not the editor's. The line becomes a comment of the same length, so that every offset stays.
Source grammar_source(const Document& grammar) {
  const Source decoded = Source::from_bytes(grammar.text);
  const std::string text = replace_all("\n" + std::string(decoded.text()), "\n#line ", "\n//line");
  return Source::from_bytes(std::string_view(text).substr(1), grammar.name);
}

}  // namespace

Desk::Desk(const Question& question)
    : question_(question), input_(Source::from_bytes(question.input, "input")) {}

const workbench::LoadedGrammar& Desk::loaded() {
  if (loaded_) return *loaded_;
  const Source source = grammar_source(question_.grammar);
  try {
    loaded_ = workbench::load_grammar(source);
  } catch (const std::runtime_error& error) {
    give_up(error, source, "grammar");
  }
  for (const Diagnostic& warning : loaded_->warnings) report("grammar", Severity::warning, warning);
  for (const Diagnostic& note : loaded_->notes) report("grammar", Severity::note, note);
  return *loaded_;
}

const workbench::TokenRules& Desk::token_rules() {
  if (token_rules_) return *token_rules_;
  const Document& file = question_.scanner;
  if (trim(file.text).empty()) return token_rules_.emplace();
  const workbench::Grammar& rules = grammar();
  const auto source = [&] { return Source::from_bytes(file.text, file.name); };
  try {
    token_rules_ = {workbench::Scanner::load(rules, source())};
  } catch (const std::runtime_error& error) {
    give_up(error, source(), "scanner");
  }
  for (const Diagnostic& warning : token_rules_->scanner->warnings()) {
    report("scanner", Severity::warning, warning);
  }
  return *token_rules_;
}

workbench::TextRecognizer Desk::recognizer(workbench::Resolution resolution) {
  const workbench::ParserOptions options{.tokens = token_rules(), .compact = question_.compact};
  return workbench::TextRecognizer(
      std::make_shared<workbench::TextLanguage>(loaded(), resolution, options));
}

void Desk::report(std::string_view editor, Severity severity, const Diagnostic& diagnostic) {
  report({editor, severity, diagnostic.message, diagnostic.span});
  for (const Note& note : diagnostic.notes) {
    report({editor, Severity::note, note.message, note.span});
  }
}

void Desk::give_up(const std::exception& error, const Source& source, std::string_view editor) {
  for (Problem& problem : problems_in(error.what(), source, editor)) report(std::move(problem));
  throw Unanswerable();
}

}  // namespace twinparse::playground
