#include "twinparse/workbench/texts/text_parser.h"

#include <fmt/core.h>

#include "twinparse/print/diagnostics.h"
#include "twinparse/print/json_diagnostics.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/trace.h"
#include "twinparse/workbench/tables/predictive_trace.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

using Answer = TextRequest::Answer;

Resolution resolution_for(const TextRequest& request) {
  if (request.ignores_precedence || request.answer == Answer::predictive_trace)
    return Resolution::none;
  const bool wants_all = request.answer == Answer::all_trees || request.answer == Answer::count;
  return wants_all ? Resolution::precedence : Resolution::parser;
}

std::shared_ptr<const Automaton> automaton_to_trace(const LoadedGrammar& loaded,
                                                    const TextRequest& request) {
  if (request.answer != Answer::trace) return nullptr;
  if (loaded.automaton && !request.ignores_precedence) return loaded.automaton;
  return build_automaton(loaded.grammar->without_precedence());
}

/// Whether two trees have the same nodes, and the same text in each leaf.
bool are_alike(const Grammar& grammar, const Tree& first, std::string_view first_text,
               const Tree& second, std::string_view second_text) {
  return std::ranges::equal(first.nodes(), second.nodes(), [&](const Node& a, const Node& b) {
    const bool is_leaf = grammar.is_terminal(static_cast<SymbolId>(a.kind));
    return a.kind == b.kind && a.size == b.size &&
           (!is_leaf || a.span.in(first_text) == b.span.in(second_text));
  });
}

}  // namespace

TextParser::TextParser(const LoadedGrammar& loaded, const TextRequest& request)
    : request_(request),
      recognizer_(std::make_shared<TextLanguage>(loaded, resolution_for(request), request.options)),
      traced_(automaton_to_trace(loaded, request)) {
  if (request.answer == Answer::predictive_trace)
    predictions_ = std::make_shared<LlTable>(build_ll_table(*loaded.grammar));
}

TextParser::TextParser(const TextParser& other)
    : request_(other.request_),
      recognizer_(other.recognizer_.language()),
      traced_(other.traced_),
      predictions_(other.predictions_) {}

TextOutcome TextParser::parse(const TextInput& input, Output& out) {
  Job job{input.source, out};
  if (request_.answer == Answer::tree) {
    job.result = recognizer_.parse(input);
    if (job.result.ok()) print_tree(job);
  } else {
    answer_in_steps(input, job);
  }
  if (!job.result.ok()) print_error(job);
  return {std::move(job.result.errors), std::move(job.result.warnings), is_json(),
          std::move(job.result.rules)};
}

void TextParser::answer_in_steps(const TextInput& input, Job& job) {
  ReadTokens tokens;
  try {
    tokens = recognizer_.read(input, job.result.warnings);
    answer(tokens, job);
  } catch (const LimitExceeded& limit) {
    job.result.errors.add(limit_error(span_of(tokens.words), limit.what()));
  }
}

void TextParser::answer(const ReadTokens& tokens, Job& job) {
  const Words& words = tokens.words;
  const bool is_traced =
      !traced_ || print_trace(job.out, grammar(), *traced_, words.terminals, !words.unknown);
  if (!(predictions_ ? predict(tokens, job) : recognizer_.check(job.source, tokens, job.result)))
    return;
  if (request_.answer == Answer::all_trees) return print_all_trees(words, job);
  if (request_.answer == Answer::count) print_count(job);
  if (!is_traced) {
    job.result.warnings.add(
        {span_of(words), "this is a sentence, but a conflict sends the LALR parser the wrong way"});
  }
  if (request_.options.records_rules) {
    ParsedText first;
    recognizer_.parse_tokens(job.source, tokens, first);
    job.result.rules = std::move(first.rules);
  }
}

/// Returns whether the predictive parser accepts. If not, the job has an error.
bool TextParser::predict(const ReadTokens& tokens, Job& job) {
  const Words& words = tokens.words;
  const PredictiveOutcome outcome =
      print_predictive_trace(job.out, *predictions_, words.terminals, !words.unknown);
  if (!recognizer_.check(job.source, tokens, job.result)) return false;
  if (outcome.is_accepted) return true;
  const bool is_at_end = outcome.matched == words.spans.size();
  job.result.errors.add({is_at_end ? span_of(words) : words.spans[outcome.matched],
                         "this is a sentence, but the grammar is not LL(1), so the predictive "
                         "parser stops; grammar check says why"});
  return false;
}

void TextParser::print_error(Job& job) const {
  const Diagnostic& error = job.result.errors.front();
  if (!is_json()) {
    if (request_.answer == Answer::count && !error.is_limit) job.out << "0\n";
    return;
  }
  if (error.is_limit) return print_json_failure(job.out, job.source, error);
  Locator locator(job.source);
  print_json_line(job.out, [&](JsonWriter& json) {
    json.member("ok", false).key("errors").objects(job.result.errors, [&](const Diagnostic& each) {
      write_json_place(json, locator, each.span);
      json.member("message", each.message);
      json.member("found", job.result.found).member("expected", job.result.expected);
      if (has_scanner()) write_json_notes(json, locator, each.notes);
    });
    print_json_diagnostics(json.rest(), job.source, job.result.warnings, Severity::warning);
  });
}

void TextParser::print_tree(Job& job) {
  if (request_.format == TreeFormat::source && has_scanner() && request_.answer == Answer::tree)
    return print_as_scanned(job);
  if (!is_json()) return printer_.print(job.out, job.result.tree, job.source.text());
  print_json_line(job.out, [&](JsonWriter& json) {
    printer_.print(json.member("ok", true).key("tree").raw(), job.result.tree, job.source.text());
    print_json_diagnostics(json.rest(), job.source, job.result.warnings, Severity::warning);
  });
}

/// Blanks between the tokens can change them, as inside a string with parts. Then the text stays.
void TextParser::print_as_scanned(Job& job) {
  const std::string_view text = job.source.text();
  const std::string spaced =
      printed([&](Output& out) { printer_.print(out, job.result.tree, text); });
  // The line end that the printer adds may be a token, which the input did not have.
  for (const std::size_t size : {spaced.size(), spaced.size() - 1}) {
    const Source again = Source::from_bytes(std::string_view(spaced).substr(0, size));
    const ParsedText parsed = recognizer_.parse({again});
    for (const Diagnostic& warning : parsed.warnings) {
      // The scanner raises each doubt once, so one that is first met here must not be dropped.
      if (std::ranges::count(job.result.warnings, warning.message, &Diagnostic::message) != 0)
        continue;
      job.result.warnings.add({{}, warning.message});
    }
    if (are_alike(grammar(), job.result.tree, text, parsed.tree, again.text())) {
      job.out << spaced;
      return;
    }
  }
  job.out << text << (text.ends_with('\n') ? "" : "\n");
}

void TextParser::print_all_trees(const Words& words, Job& job) {
  Forest& forest = *recognizer_.forest();
  const std::optional<std::string> count = forest.count();
  const std::uint64_t most =
      request_.max_trees.value_or(count ? usual_max_trees : max_endless_trees);
  forest.first_tree(derivation_);
  for (std::uint64_t printed = 0; printed < most; ++printed) {
    recognizer_.build(derivation_, words, job.result);
    print_tree(job);
    if (!forest.next_tree(derivation_)) return;
  }
  throw LimitExceeded(
      fmt::format("this input has {} trees, which passes the limit of {}; --max-trees raises it",
                  utf8::excerpt(count.value_or("infinitely many")), most));
}

void TextParser::print_count(Job& job) {
  const std::optional<std::string> count = recognizer_.forest()->count();
  if (!is_json()) {
    job.out << count.value_or("infinite") << '\n';
    return;
  }
  print_json_line(job.out, [&](JsonWriter& json) {
    json.member("ok", true).key("count").raw() << count.value_or(R"("infinite")");
    print_json_diagnostics(json.rest(), job.source, job.result.warnings, Severity::warning);
  });
}

}  // namespace twinparse::workbench
