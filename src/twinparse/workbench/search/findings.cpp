#include "twinparse/workbench/search/findings.h"

#include <fmt/format.h>

#include "twinparse/print/json.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/parsing/concrete_tree.h"

namespace twinparse::workbench {
namespace {

using Names = std::vector<std::string>;

std::string none_up_to(std::size_t length) { return "none up to " + counted(length, "token"); }

bool is_shortest(const Names& sentence, std::size_t searched_length) {
  return sentence.size() <= searched_length + 1;
}

void print_sentence(Output& out, const Names& sentence, const FindingText& text) {
  out << (sentence.empty() ? "the empty sentence" : fmt::format("{}", fmt::join(sentence, " ")))
      << '\n';
  if (text) out << "as text: " << literal_name(*text) << '\n';
}

void print_doubt(Output& out, const Names& sentence, std::size_t searched_length) {
  if (is_shortest(sentence, searched_length)) return;
  out << "There may be a shorter one, but " << none_up_to(searched_length) << ".\n";
}

void write_json_sentence(JsonWriter& json, const std::optional<Names>& sentence,
                         std::size_t searched_length) {
  json.member("searched_length", searched_length);
  if (sentence) {
    json.member("sentence", *sentence).member("shortest", is_shortest(*sentence, searched_length));
  } else {
    json.member("sentence", nullptr);
  }
}

std::optional<Names> sentence_of(const Grammar& grammar, const AmbiguitySearch& search) {
  if (!search.trees) return std::nullopt;
  return names_of(grammar, search.trees->first.sentence());
}

}  // namespace

void print_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search,
                   const FindingText& text) {
  const std::optional<Names> sentence = sentence_of(grammar, search);
  if (!sentence) {
    out << "sentences with two trees: " << none_up_to(search.searched_length) << '\n';
    if (search.is_proved_unambiguous)
      out << "Bison finds no conflict, so there is none of any length.\n";
    return;
  }
  const bool is_text = grammar.is_of_characters() && !sentence->empty();
  print_sentence(out << "ambiguous: ",
                 is_text ? Names{join_names(grammar, search.trees->first.sentence())} : *sentence,
                 text);
  const ConcretePrinter printer(grammar, TreeFormat::sexp);
  const std::string first =
      printed([&](Output& tree) { printer.print(tree, search.trees->first); });
  const std::string second =
      printed([&](Output& tree) { printer.print(tree, search.trees->second); });
  out << "  " << first << "  " << second;
  if (first == second) {
    out << "The trees look alike: two alternatives, or two ways through a rule's brackets, match "
           "the same tokens.\n";
  }
  print_doubt(out, *sentence, search.searched_length);
}

void print_json_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search,
                        const FindingText& text) {
  print_json_line(out, [&](JsonWriter& json) {
    json.member("ambiguous", search.trees.has_value());
    write_json_sentence(json, sentence_of(grammar, search), search.searched_length);
    if (text) json.member("text", *text);
    if (search.trees) {
      const ConcretePrinter printer(grammar, TreeFormat::json);
      json.key("trees").list([&] {
        printer.print(json.raw(), search.trees->first);
        printer.print(json.raw(), search.trees->second);
      });
    } else {
      json.member("proved", search.is_proved_unambiguous);
    }
  });
}

void print_finding(Output& out, const LanguageComparison& comparison, std::string_view owner,
                   const FindingText& text) {
  if (!comparison.sentence) {
    out << "sentences that only one grammar has: " << none_up_to(comparison.searched_length)
        << '\n';
    return;
  }
  print_sentence(out << "only " << utf8::visible(owner) << " has: ",
                 comparison.text.empty() ? *comparison.sentence : Names{comparison.text}, text);
  print_doubt(out, *comparison.sentence, comparison.searched_length);
}

void print_json_finding(Output& out, const LanguageComparison& comparison, std::string_view owner,
                        const FindingText& text) {
  print_json_line(out, [&](JsonWriter& json) {
    json.member("equivalent", !comparison.sentence);
    write_json_sentence(json, comparison.sentence, comparison.searched_length);
    if (text) json.member("text", *text);
    if (comparison.sentence) json.member("only_in", owner);
  });
}

}  // namespace twinparse::workbench
