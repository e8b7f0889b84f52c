#pragma once

#include <optional>

#include "twinparse/workbench/parsing/concrete_tree.h"
#include "twinparse/workbench/texts/text_recognizer.h"

namespace twinparse::workbench {

struct LlTable;

/// Trees that are printed for one input unless a number is asked for.
inline constexpr std::uint64_t usual_max_trees = 100'000;
/// The same, where a cycle makes them infinitely many and ever larger.
inline constexpr std::uint64_t max_endless_trees = 20;

struct TextRequest {
  enum class Answer : std::uint8_t { tree, all_trees, count, trace, predictive_trace };

  Answer answer = Answer::tree;
  TreeFormat format = TreeFormat::sexp;
  bool ignores_precedence = false;
  std::optional<std::uint64_t> max_trees;
  ParserOptions options{};
};

struct TextOutcome {
  DiagnosticList errors;
  DiagnosticList warnings;
  bool is_printed = false;    ///< The diagnostics are part of the JSON that was printed.
  std::vector<RuleId> rules;  ///< Of the first tree, if the options ask for them.
};

/// Parses texts with a user's grammar and prints the answers. Each thread needs its own, and copies
/// share their tables.
class TextParser {
 public:
  /// A trace of an EBNF grammar takes Bison, and throws GrammarError without it.
  TextParser(const LoadedGrammar& loaded, const TextRequest& request);
  TextParser(const TextParser& other);

  TextOutcome parse(const TextInput& input, Output& out);

 private:
  struct Job {
    const Source& source;
    Output& out;
    ParsedText result;
  };

  bool is_json() const { return request_.format == TreeFormat::json; }
  const Grammar& grammar() const { return recognizer_.language()->grammar(); }
  bool has_scanner() const { return recognizer_.language()->scanner() != nullptr; }
  void answer_in_steps(const TextInput& input, Job& job);
  void answer(const ReadTokens& tokens, Job& job);
  bool predict(const ReadTokens& tokens, Job& job);
  void print_error(Job& job) const;
  void print_tree(Job& job);
  void print_as_scanned(Job& job);
  void print_all_trees(const Words& words, Job& job);
  void print_count(Job& job);

  TextRequest request_;
  TextRecognizer recognizer_;
  std::shared_ptr<const Automaton> traced_;
  std::shared_ptr<const LlTable> predictions_;
  ConcretePrinter printer_{grammar(), request_.format};
  Derivation derivation_;
};

}  // namespace twinparse::workbench
