#pragma once

#include <exception>
#include <optional>
#include <vector>

#include "playground/answers/problems.h"
#include "playground/answers/question.h"
#include "twinparse/workbench/model/loaded_grammar.h"
#include "twinparse/workbench/texts/text_recognizer.h"

namespace twinparse::playground {

/// There is no result, and the desk's problems say why.
class Unanswerable : public std::exception {};

/// A question's documents, each loaded when it is first needed, and the problems met so far.
class Desk {
 public:
  /// Keeps a reference to the question.
  explicit Desk(const Question& question);

  const Question& question() const { return question_; }
  const Source& input() const { return input_; }

  // These throw `Unanswerable`.
  const workbench::LoadedGrammar& loaded();
  const workbench::Grammar& grammar() { return *loaded().grammar; }
  const workbench::TokenRules& token_rules();
  workbench::TextRecognizer recognizer(workbench::Resolution resolution);

  /// Adds a diagnostic and its notes.
  void report(std::string_view editor, Severity severity, const Diagnostic& diagnostic);
  void report(Problem problem) { problems_.push_back(std::move(problem)); }
  const std::vector<Problem>& problems() const { return problems_; }

 private:
  [[noreturn]] void give_up(const std::exception& error, const Source& source,
                            std::string_view editor);

  const Question& question_;
  Source input_;
  std::optional<workbench::LoadedGrammar> loaded_;
  std::optional<workbench::TokenRules> token_rules_;
  std::vector<Problem> problems_;
};

}  // namespace twinparse::playground
