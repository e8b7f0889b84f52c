#include "twinparse/workbench/tokens/words_file.h"

#include <fmt/core.h>

#include "twinparse/support/format_header.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench {
namespace {

constexpr std::string_view words_format = "twinparse-words";
constexpr int words_version = 1;

/// A name may have blanks inside, so the longest start of the line that names a terminal is taken.
WordsLine read_line(std::string_view line, std::string place, const Grammar& grammar) {
  for (auto cut = line.find_last_of(blanks); cut != std::string_view::npos;
       cut = line.find_last_of(blanks, cut - 1)) {
    if (const auto terminal = find_terminal(grammar, line.substr(0, cut))) {
      return {*terminal, unescape(trim(line.substr(cut))), std::move(place)};
    }
  }
  const std::string_view name = line.substr(0, line.find_first_of(blanks));
  throw GrammarError(
      find_terminal(grammar, name)
          ? fmt::format("{}: expected a blank and a spelling after '{}'", place, name)
          : fmt::format("{}: the grammar has no terminal '{}'", place, utf8::excerpt(name)));
}

}  // namespace

std::vector<WordsLine> read_words_file(std::string_view text, std::string_view name,
                                       const Grammar& grammar) {
  std::vector<WordsLine> words;
  std::size_t number = 0;
  for (const std::string_view untrimmed : split_lines(text)) {
    const std::string_view line = trim(untrimmed);
    std::string place = fmt::format("{}:{}", name, ++number);
    // `#` may be a terminal, but then a lone spelling follows it.
    const bool is_comment =
        line.starts_with('#') &&
        (split_at(line, blanks).size() != 2 || !find_terminal(grammar, split_at(line, blanks)[0]));
    if (!line.empty() && !is_comment &&
        !format_version<GrammarError>(line, words_format, words_version, place)) {
      words.push_back(read_line(line, std::move(place), grammar));
    }
  }
  return words;
}

std::optional<SymbolId> find_terminal(const Grammar& grammar, std::string_view name) {
  const bool is_quoted = name.size() > 2 && (name.front() == '"' || name.front() == '\'') &&
                         name.back() == name.front();
  const auto as_written = grammar.find_terminal(name);
  return as_written || !is_quoted ? as_written
                                  : grammar.find_terminal(name.substr(1, name.size() - 2));
}

}  // namespace twinparse::workbench
