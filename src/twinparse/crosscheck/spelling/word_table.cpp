#include "twinparse/crosscheck/spelling/word_table.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/workbench/spelling/trial_scan.h"

namespace twinparse::crosscheck {
namespace {

workbench::Vocabulary vocabulary_for(const Grammar& grammar, const Options& options) {
  std::vector<SymbolId> skipped;
  for (const std::string& name : options.skip) {
    if (const auto terminal = find_terminal(grammar, name)) skipped.push_back(*terminal);
  }
  try {
    workbench::Vocabulary vocabulary =
        gather_vocabulary(grammar, load_spelling_sources(grammar, token_files(options)), skipped);
    if (vocabulary.scanner) {
      for (const Diagnostic& warning : vocabulary.scanner->warnings())
        vocabulary.notes.push_back(with_its_line(*vocabulary.scanner, warning));
    }
    return vocabulary;
  } catch (const workbench::GrammarError& error) {
    throw Error(error.what());
  }
}

}  // namespace

workbench::TokenFiles token_files(const Options& options) {
  return {options.scanner, options.keywords, options.words};
}

void write_words(const Grammar& grammar, const Options& options) {
  const std::string& path = options.write_words;
  std::vector<std::string> inputs{options.grammar, options.scanner, options.words, options.known};
  inputs.insert(inputs.end(), options.keywords.begin(), options.keywords.end());
  std::error_code absent;
  for (const std::string& input : inputs) {
    if (std::filesystem::equivalent(input, path, absent))
      throw Error(fmt::format("--write-words would replace '{}', which this run reads", input));
  }
  const std::string text = words_file_of(grammar, vocabulary_for(grammar, options));
  if (!std::filesystem::is_other(path, absent) && !path.starts_with("/dev/"))
    return replace_file(path, text);
  // A pipe or a device, such as /dev/stdout, is not to be replaced.
  if (!(std::ofstream(path, std::ios::app) << text << std::flush)) fail_to_write(path, errno);
}

WordTable::WordTable(const Grammar& grammar, const Options& options)
    : speller_(grammar, vocabulary_for(grammar, options)),
      lead_(options.input_template.substr(0, options.input_template.find('%'))),
      entries_(grammar.symbol_count(), {&no_word_}),
      words_of_(grammar.symbol_count()) {
  for (SymbolId terminal = 0; terminal < words_of_.size(); ++terminal) {
    for (const workbench::Word& word : vocabulary().words[terminal]) {
      const auto id = words_of_[terminal].empty() ? terminal : static_cast<WordId>(entries_.size());
      if (id != terminal) entries_.emplace_back();
      entries_[id].word = &word;
      words_of_[terminal].push_back(id);
    }
  }
  find_homonyms();
}

void WordTable::find_homonyms() {
  std::map<std::string_view, std::vector<const workbench::Word*>> by_text;
  for (const Entry& entry : entries_) {
    if (!entry.word->text.empty()) by_text[entry.word->text].push_back(entry.word);
  }
  for (Entry& entry : entries_) {
    const workbench::Word& word = *entry.word;
    std::set<SymbolId> others(word.other_choices.begin(), word.other_choices.end());
    for (const workbench::Word* other : by_text[word.text]) {
      // The scanner tells its own words apart, as by its start condition.
      if (!word.is_confirmed || !other->is_confirmed) others.insert(other->terminal);
    }
    others.erase(word.terminal);
    entry.homonyms.assign(others.begin(), others.end());
  }
}

SymbolId WordTable::find(std::string_view text) const {
  const auto found =
      std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.word->text == text; });
  return found == entries_.end() ? no_symbol : found->word->terminal;
}

Sentence WordTable::terminals_of(Tokens input) const {
  Sentence terminals(input.size());
  std::ranges::transform(input, terminals.begin(), [&](WordId word) { return terminal_of(word); });
  return terminals;
}

std::vector<const workbench::Word*> WordTable::look_up(Tokens input) const {
  std::vector<const workbench::Word*> words(input.size());
  std::ranges::transform(input, words.begin(), [&](WordId word) { return entries_[word].word; });
  return words;
}

std::optional<SpelledText> WordTable::lay_out(Tokens input) const {
  const std::vector<const workbench::Word*> words = look_up(input);
  std::optional<SpelledText> spelled = speller_.spell(words);
  // With `--start`, it may be the template that brings the scanner into the right condition.
  return spelled || lead_.empty() ? spelled : speller_.spell(words, lead_);
}

std::optional<std::string> WordTable::spell(Tokens input) const {
  std::optional<SpelledText> spelled = lay_out(input);
  return spelled ? std::optional(std::move(spelled->text)) : std::nullopt;
}

std::string WordTable::show(Tokens input) const { return speller_.join(look_up(input)).text; }

}  // namespace twinparse::crosscheck
