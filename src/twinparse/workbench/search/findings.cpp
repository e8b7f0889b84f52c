#include "twinparse/workbench/search/findings.h"

#include <fmt/format.h>

#include "twinparse/print/json.h"
#include "twinparse/syntax/utf8.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/parsing/concrete_tree.h"

namespace twinparse::workbench {
namespace {

using Names = std::vector<std::string>;

std::string none_up_to(std::size_t length) {
  return fmt::format("none up to {} token{}", length, length == 1 ? "" : "s");
}

bool is_shortest(const Names& sentence, std::size_t searched_length) {
  return sentence.size() <= searched_length + 1;
}

void print_sentence(Output& out, const Names& sentence) {
  out << (sentence.empty() ? "the empty sentence" : fmt::format("{}", fmt::join(sentence, " ")))
      << '\n';
}

void print_doubt(Output& out, const Names& sentence, std::size_t searched_length) {
  if (is_shortest(sentence, searched_length)) return;
  out << "There may be a shorter one, but " << none_up_to(searched_length) << ".\n";
}

void write_json_sentence(Output& out, const std::optional<Names>& sentence,
                         std::size_t searched_length) {
  out << R"(,"searched_length":)" << searched_length << R"(,"sentence":)";
  if (!sentence) {
    out << "null";
    return;
  }
  write_json_list(out, *sentence, [&](std::string_view name) { write_json_string(out, name); });
  out << R"(,"shortest":)" << (is_shortest(*sentence, searched_length) ? "true" : "false");
}

std::optional<Names> sentence_of(const Grammar& grammar, const AmbiguitySearch& search) {
  if (!search.trees) return std::nullopt;
  return names_of(grammar, search.trees->first.sentence());
}

}  // namespace

void print_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search) {
  const std::optional<Names> sentence = sentence_of(grammar, search);
  if (!sentence) {
    out << "sentences with two trees: " << none_up_to(search.searched_length) << '\n';
    if (search.is_proved_unambiguous)
      out << "Bison finds no conflict, so there is none of any length.\n";
    return;
  }
  print_sentence(out << "ambiguous: ", *sentence);
  const ConcretePrinter printer(grammar, TreeFormat::sexp);
  const std::string first =
      printed([&](Output& text) { printer.print(text, search.trees->first); });
  const std::string second =
      printed([&](Output& text) { printer.print(text, search.trees->second); });
  out << "  " << first << "  " << second;
  if (first == second) {
    out << "The trees look alike: two alternatives, or two ways through a rule's brackets, match "
           "the same tokens.\n";
  }
  print_doubt(out, *sentence, search.searched_length);
}

void print_json_finding(Output& out, const Grammar& grammar, const AmbiguitySearch& search) {
  out << R"({"ambiguous":)" << (search.trees ? "true" : "false");
  write_json_sentence(out, sentence_of(grammar, search), search.searched_length);
  if (search.trees) {
    const ConcretePrinter printer(grammar, TreeFormat::json);
    printer.print(out << R"(,"trees":[)", search.trees->first);
    printer.print(out << ',', search.trees->second);
    out << ']';
  } else {
    out << R"(,"proved":)" << (search.is_proved_unambiguous ? "true" : "false");
  }
  out << "}\n";
}

void print_finding(Output& out, const LanguageComparison& comparison, std::string_view owner) {
  if (!comparison.sentence) {
    out << "sentences that only one grammar has: " << none_up_to(comparison.searched_length)
        << '\n';
    return;
  }
  print_sentence(out << "only " << utf8::visible(owner) << " has: ", *comparison.sentence);
  print_doubt(out, *comparison.sentence, comparison.searched_length);
}

void print_json_finding(Output& out, const LanguageComparison& comparison, std::string_view owner) {
  out << R"({"equivalent":)" << (comparison.sentence ? "false" : "true");
  write_json_sentence(out, comparison.sentence, comparison.searched_length);
  if (comparison.sentence) write_json_string(out << R"(,"only_in":)", owner);
  out << "}\n";
}

}  // namespace twinparse::workbench
