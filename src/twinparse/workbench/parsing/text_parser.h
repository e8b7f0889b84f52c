#pragma once

#include <optional>

#include "twinparse/workbench/parsing/concrete_tree.h"
#include "twinparse/workbench/parsing/refusal.h"

namespace twinparse::workbench {

/// Trees that are printed for one input unless a number is asked for.
inline constexpr std::uint64_t usual_max_trees = 100'000;
/// The same, where a cycle makes them infinitely many and ever larger.
inline constexpr std::uint64_t max_endless_trees = 20;

struct TextRequest {
  enum class Answer : std::uint8_t { tree, all_trees, count, trace };

  Answer answer = Answer::tree;
  TreeFormat format = TreeFormat::sexp;
  bool ignores_precedence = false;
  std::optional<std::uint64_t> max_trees;
};

struct TextOutcome {
  DiagnosticList errors;
  DiagnosticList warnings;
  bool is_printed = false;  ///< The diagnostics are part of the JSON that was printed.
};

/// Parses texts with a user's grammar and prints the answers.
class TextParser {
 public:
  /// A trace of an EBNF grammar takes Bison, and throws GrammarError without it.
  TextParser(const LoadedGrammar& loaded, const TextRequest& request);

  TextOutcome parse(const Source& source, Output& out);

 private:
  struct Input {
    const Source& source;
    Output& out;
    Words words;
    TextOutcome outcome;

    Span span() const {
      return words.spans.empty() ? Span{} : Span{words.spans.front().begin, words.spans.back().end};
    }
  };

  bool is_json() const { return request_.format == TreeFormat::json; }
  void answer(Input& input);
  void refuse(Input& input, const Refusal& refusal) const;
  void print_tree(Input& input) const;
  void print_one_tree(Input& input);
  void print_all_trees(Input& input);
  void print_count(Input& input);

  TextRequest request_;
  ResolvedGrammar language_;
  std::shared_ptr<const Automaton> traced_;
  Recognizer recognizer_{language_};
  WordReader reader_{language_};
  ConcretePrinter printer_{language_.grammar(), request_.format};
  Derivation tree_;
};

}  // namespace twinparse::workbench
