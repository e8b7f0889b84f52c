#include "twinparse/crosscheck/spelling/vocabulary.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/crosscheck/spelling/samples.h"
#include "twinparse/crosscheck/spelling/words_file.h"
#include "twinparse/crosscheck/text.h"
#include "twinparse/workbench/model/spelling.h"

namespace twinparse::crosscheck {
namespace {

using workbench::Grammar;
using workbench::SymbolId;
using workbench::WordClass;
using Texts = std::vector<std::string>;

class Gatherer {
 public:
  Gatherer(const Grammar& grammar, const Options& options)
      : grammar_(grammar), options_(options), defaults_(workbench::default_spellings(grammar)) {
    result_.spellings.resize(grammar.symbol_count());
  }

  Vocabulary gather() {
    choose_alphabet();
    if (!options_.scanner.empty()) {
      result_.scanner = std::make_unique<Scanner>(
          read_flex_file(read_text(options_.scanner), options_.scanner), grammar_);
    }
    if (!options_.words.empty()) add_words();
    if (result_.scanner) add_samples();
    add_defaults();
    return std::move(result_);
  }

 private:
  /// The terminals that stand in rules without `error`, but for the skipped ones.
  void choose_alphabet() {
    std::set<SymbolId> used;
    const auto is_error = [&](SymbolId id) {
      return grammar_.symbol(id).kind == workbench::SymbolKind::error;
    };
    for (const workbench::Rule& rule : grammar_.rules()) {
      if (std::ranges::none_of(rule.rhs, is_error)) used.insert(rule.rhs.begin(), rule.rhs.end());
    }
    for (const std::string& name : options_.skip) {
      const auto terminal = find_terminal(grammar_, name);
      if (!terminal)
        throw Error(fmt::format("--skip: the grammar has no terminal '{}'", excerpt(name)));
      used.erase(*terminal);
      result_.left_out.push_back(*terminal);
    }
    alphabet_ = grammar_.terminals();
    std::erase_if(alphabet_, [&](SymbolId terminal) { return !used.contains(terminal); });
  }

  bool is_keyword_of_another(const Word& word) const {
    const auto other = grammar_.find_terminal(word.text);
    return other && *other != word.terminal && grammar_.symbol(*other).literal == word.text &&
           word_class(grammar_, *other) == WordClass::fixed;
  }

  void add_words() {
    for (const WordsLine& line :
         read_words_file(read_text(options_.words), options_.words, grammar_)) {
      if (!std::ranges::binary_search(alphabet_, line.terminal)) continue;
      const Word word{line.terminal, line.spelling};
      const Scanner* const scanner = result_.scanner.get();
      const bool is_misread = scanner != nullptr
                                  ? scanner->is_keyword(word.text) && !scanner->reads_as(word) &&
                                        scanner->is_named(word.terminal)
                                  : word_class(grammar_, word.terminal) == WordClass::name &&
                                        is_keyword_of_another(word);
      if (is_misread) {
        throw Error(fmt::format("{}: '{}' does not scan back to {}: it is another token",
                                line.place, excerpt(word.text), grammar_.name(word.terminal)));
      }
      Texts& texts = result_.spellings[word.terminal];
      if (std::ranges::count(texts, line.spelling) == 0) texts.push_back(line.spelling);
    }
  }

  void add_samples() {
    std::vector<Texts> samples = sample_spellings(*result_.scanner, grammar_, alphabet_);
    for (const SymbolId terminal : alphabet_) {
      // An action may look its text up in a table of keywords.
      std::erase_if(samples[terminal], [&](const std::string& text) {
        return is_keyword_of_another({terminal, text}) && !result_.scanner->is_keyword(text);
      });
      if (result_.spellings[terminal].empty()) result_.spellings[terminal] = samples[terminal];
    }
  }

  void add_defaults() {
    Texts guesses;
    Texts unspelled;
    for (const SymbolId terminal : alphabet_) {
      Texts& texts = result_.spellings[terminal];
      if (!texts.empty()) continue;
      texts = default_texts(terminal);
      if (texts.empty()) {
        result_.left_out.push_back(terminal);
        unspelled.push_back(grammar_.name(terminal));
      } else if (defaults_[terminal].guessed) {
        guesses.push_back(
            fmt::format("{} as {}", grammar_.name(terminal), escape(joined(texts, " or "))));
      }
    }
    note("guessed spellings, which --words or --scanner can replace", guesses);
    note("left out, since the scanner shows no spelling for them (--words can give one)",
         unspelled);
  }

  /// A number gets several values, without which `1 ^ 1 ^ 1` would hide its grouping.
  Texts default_texts(SymbolId terminal) const {
    Texts texts{defaults_[terminal].text};
    const auto is_taken = [&](const std::string& text) {
      return std::ranges::count(defaults_, text, &workbench::Spelling::text) != 0;
    };
    if (defaults_[terminal].guessed && texts[0] == "1") {
      for (const char* const number : {"2", "3"})
        if (!is_taken(number)) texts.emplace_back(number);
    }
    std::erase_if(texts, [&](const std::string& text) {
      return text.empty() || (result_.scanner && !result_.scanner->reads_as({terminal, text}));
    });
    return texts;
  }

  void note(std::string_view subject, const Texts& items) {
    if (!items.empty())
      result_.notes.push_back(fmt::format("{}: {}", subject, joined(items, ", ")));
  }

  const Grammar& grammar_;
  const Options& options_;
  std::vector<workbench::Spelling> defaults_;
  std::vector<SymbolId> alphabet_;
  Vocabulary result_;
};

}  // namespace

Vocabulary gather_vocabulary(const Grammar& grammar, const Options& options) {
  return Gatherer(grammar, options).gather();
}

}  // namespace twinparse::crosscheck
