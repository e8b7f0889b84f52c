#include "twinparse/crosscheck/spelling/word_table.h"

#include <algorithm>
#include <map>

namespace twinparse::crosscheck {

WordTable::WordTable(Vocabulary vocabulary)
    : vocabulary_(std::move(vocabulary)),
      entries_(vocabulary_.spellings.size()),
      words_of_(vocabulary_.spellings.size()) {
  for (SymbolId terminal = 0; terminal < words_of_.size(); ++terminal) {
    for (const std::string& text : vocabulary_.spellings[terminal]) {
      const auto id = words_of_[terminal].empty() ? terminal : static_cast<WordId>(entries_.size());
      if (id != terminal) entries_.emplace_back();
      const SpelledToken word{terminal, text};
      entries_[id] = {word, vocabulary_.scanner && vocabulary_.scanner->reads_as(word)};
      words_of_[terminal].push_back(id);
    }
  }
  find_homonyms();
}

void WordTable::find_homonyms() {
  std::map<std::string_view, std::vector<SymbolId>> readings;
  for (const Entry& entry : entries_) {
    if (!entry.word.text.empty()) readings[entry.word.text].push_back(entry.word.terminal);
  }
  for (Entry& entry : entries_) {
    entry.homonyms = readings[entry.word.text];
    std::erase(entry.homonyms, entry.word.terminal);
  }
}

SymbolId WordTable::find(std::string_view text) const {
  const auto found =
      std::ranges::find(entries_, text, [](const Entry& entry) { return entry.word.text; });
  return found == entries_.end() ? no_symbol : found->word.terminal;
}

Sentence WordTable::terminals_of(Tokens input) const {
  Sentence terminals(input.size());
  std::ranges::transform(input, terminals.begin(), [&](WordId word) { return terminal_of(word); });
  return terminals;
}

std::optional<std::string> WordTable::spell(Tokens input) const {
  if (!std::ranges::all_of(input, [&](WordId word) { return entries_[word].is_scannable; }) ||
      input.empty()) {
    return show(input);
  }
  std::vector<SpelledToken> words(input.size());
  std::ranges::transform(input, words.begin(), [&](WordId word) { return entries_[word].word; });
  std::string text = join(input, vocabulary_.scanner->blanks_after(words));
  if (!vocabulary_.scanner->scans_back(text, words)) return std::nullopt;
  return text;
}

std::string WordTable::show(Tokens input) const { return join(input, {}); }

std::string WordTable::join(Tokens input, const std::vector<bool>& blanks_allowed) const {
  std::string text;
  text.reserve(3 * input.size());
  for (std::size_t i = 0; i < input.size(); ++i) {
    const std::string_view word = text_of(input[i]);
    const bool is_apart =
        !vocabulary_.has_blanks || text.empty() || text.back() == '\n' || word.starts_with('\n');
    if (!is_apart && (blanks_allowed.empty() || blanks_allowed[i - 1])) text += ' ';
    text += word;
  }
  return text;
}

}  // namespace twinparse::crosscheck
