#include "twinparse/crosscheck/spelling/old/keywords.h"

#include <algorithm>

#include "twinparse/crosscheck/spelling/old/c_code.h"

namespace twinparse::workbench::old {
namespace {

using CodeSpan = std::span<const std::string_view>;

bool is_string_literal(std::string_view word) { return word.size() > 2 && word.starts_with('"'); }

CodeSpan up_to(CodeSpan words, std::string_view marks) {
  return {words.begin(), std::ranges::find_if(words, [&](std::string_view word) {
            return word.starts_with('"') || marks.find(word.front()) != std::string_view::npos;
          })};
}

/// Whether the literal that follows is an operand of `==`, or of `strcmp` or its like.
bool leads_to_comparison(CodeSpan before) {
  const CodeSpan near = before.last(std::min<std::size_t>(before.size(), 6));
  return (near.size() > 1 && near.back() == "=" && near[near.size() - 2] == "=") ||
         std::ranges::any_of(near, [](std::string_view word) { return word.ends_with("cmp"); });
}

/// The words that name the token for the literal at `index`.
CodeSpan result_for(CodeSpan words, std::size_t index) {
  const CodeSpan after = words.subspan(index + 1);
  if (leads_to_comparison(words.first(index))) {
    const CodeSpan branch = up_to(after, "}");
    return up_to({std::ranges::find(branch, "return"), branch.end()}, ";");
  }
  const bool starts_row = index > 0 && words[index - 1] == "{" && !after.empty() && after[0] == ",";
  return starts_row ? up_to(after, "}") : CodeSpan();
}

}  // namespace

std::vector<SpelledToken> keywords_in_code(const ScannerModel& scanner, const Grammar& grammar) {
  std::vector<SpelledToken> keywords;
  const auto search = [&](std::string_view code) {
    const CWords words = split_c_words(code);
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (!is_string_literal(words[i])) continue;
      const std::string_view text = words[i].substr(1, words[i].size() - 2);
      for (const std::string_view name : result_for(words, i)) {
        const auto terminal = is_c_name(name) ? grammar.find_terminal(name) : std::nullopt;
        if (!terminal || grammar.symbol(*terminal).literal == name) continue;
        if (scanner.reads_as({*terminal, text})) keywords.push_back({*terminal, text});
        break;
      }
    }
  };
  search(scanner.file().code);
  for (const FlexRule& rule : scanner.file().rules) search(rule.action);
  return keywords;
}

}  // namespace twinparse::workbench::old
