#include "twinparse/workbench/parsing/text_parser.h"

#include <fmt/core.h>

#include "twinparse/print/diagnostics.h"
#include "twinparse/print/json_diagnostics.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/trace.h"

namespace twinparse::workbench {
namespace {

using Answer = TextRequest::Answer;

Resolution resolution_for(const TextRequest& request) {
  if (request.ignores_precedence) return Resolution::none;
  const bool wants_all = request.answer == Answer::all_trees || request.answer == Answer::count;
  return wants_all ? Resolution::precedence : Resolution::parser;
}

std::shared_ptr<const Automaton> automaton_to_trace(const LoadedGrammar& loaded,
                                                    const TextRequest& request) {
  if (request.answer != Answer::trace) return nullptr;
  if (loaded.automaton && !request.ignores_precedence) return loaded.automaton;
  return build_automaton(loaded.grammar->without_precedence());
}

}  // namespace

TextParser::TextParser(const LoadedGrammar& loaded, const TextRequest& request)
    : request_(request),
      language_(loaded, resolution_for(request)),
      traced_(automaton_to_trace(loaded, request)) {}

TextOutcome TextParser::parse(const Source& source, Output& out) {
  Input input{source, out};
  try {
    input.words = reader_.read(source.text(), recognizer_);
    answer(input);
  } catch (const LimitExceeded& limit) {
    const Diagnostic error = limit_error(input.span(), limit.what());
    input.outcome.errors.add(error);
    if (is_json()) print_json_failure(out, source, error);
  }
  input.outcome.is_printed = is_json();
  return std::move(input.outcome);
}

void TextParser::answer(Input& input) {
  const Grammar& grammar = language_.grammar();
  const Words& words = input.words;
  const bool is_traced =
      !traced_ || print_trace(input.out, grammar, *traced_, words.terminals, !words.unknown);
  const Recognition verdict = request_.answer == Answer::tree
                                  ? recognizer_.parse(words.terminals, tree_)
                                  : recognizer_.judge(words.terminals);
  if (const auto refusal =
          find_refusal(grammar, input.source.text(), words, verdict, recognizer_)) {
    refuse(input, *refusal);
  } else if (request_.answer == Answer::tree) {
    print_one_tree(input);
  } else if (request_.answer == Answer::all_trees) {
    print_all_trees(input);
  } else if (request_.answer == Answer::count) {
    print_count(input);
  } else if (!is_traced) {
    input.outcome.warnings.add(
        {input.span(), "this is a sentence, but a conflict sends the LALR parser the wrong way"});
  }
}

void TextParser::refuse(Input& input, const Refusal& refusal) const {
  input.outcome.errors.add(refusal.diagnostic);
  if (is_json()) {
    print_json_refusal(input.out, input.source, refusal);
  } else if (request_.answer == Answer::count) {
    input.out << "0\n";
  }
}

void TextParser::print_tree(Input& input) const {
  const auto print = [&](Output& out) {
    printer_.print(out, tree_, input.source.text(), input.words.spans);
  };
  if (!is_json()) return print(input.out);
  print_json_line(input.out, [&](JsonWriter& json) {
    print(json.member("ok", true).key("tree").raw());
    print_json_diagnostics(json.rest(), input.source, input.outcome.warnings, Severity::warning);
  });
}

void TextParser::print_one_tree(Input& input) {
  Forest* const forest = recognizer_.forest();
  if (forest != nullptr && forest->is_ambiguous()) {
    input.outcome.warnings.add(
        {input.span(), "this input is ambiguous; --all prints its other trees too"});
  }
  print_tree(input);
}

void TextParser::print_all_trees(Input& input) {
  Forest& forest = *recognizer_.forest();
  const std::optional<std::string> count = forest.count();
  const std::uint64_t most =
      request_.max_trees.value_or(count ? usual_max_trees : max_endless_trees);
  forest.first_tree(tree_);
  for (std::uint64_t printed = 0; printed < most; ++printed) {
    print_tree(input);
    if (!forest.next_tree(tree_)) return;
  }
  throw LimitExceeded(
      fmt::format("this input has {} trees, which passes the limit of {}; --max-trees raises it",
                  utf8::excerpt(count.value_or("infinitely many")), most));
}

void TextParser::print_count(Input& input) {
  const std::optional<std::string> count = recognizer_.forest()->count();
  if (is_json()) {
    print_json_line(input.out, [&](JsonWriter& json) {
      json.member("ok", true).key("count").raw() << count.value_or(R"("infinite")");
    });
  } else {
    input.out << count.value_or("infinite") << '\n';
  }
}

}  // namespace twinparse::workbench
