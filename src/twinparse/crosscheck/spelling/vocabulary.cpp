#include "twinparse/crosscheck/spelling/vocabulary.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/crosscheck/spelling/old/keywords.h"
#include "twinparse/crosscheck/spelling/old/samples.h"
#include "twinparse/crosscheck/spelling/words_file.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/grammar_error.h"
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
    result_.has_blanks = !grammar_.is_of_characters();
    if (!options_.scanner.empty()) load_scanner();
    if (!options_.words.empty()) add_words();
    std::vector<SymbolId> open = alphabet_;
    std::erase_if(open, [&](SymbolId terminal) { return !result_.spellings[terminal].empty(); });
    if (result_.scanner) add_samples(open);
    add_defaults(open);
    if (result_.has_blanks && has_logical_operator()) add_zeros(open);
    note_guesses_and_gaps();
    return std::move(result_);
  }

 private:
  void load_scanner() {
    try {
      result_.scanner = std::make_unique<ScannerModel>(
          workbench::old::read_flex_file(read_text(options_.scanner), options_.scanner), grammar_);
    } catch (const workbench::GrammarError& error) {
      throw Error(error.what());
    }
  }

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

  bool is_keyword_of_another(const SpelledToken& word) const {
    const auto keyword = std::ranges::find(keywords_, word.text, &SpelledToken::text);
    if (keyword != keywords_.end()) return keyword->terminal != word.terminal;
    const auto other = grammar_.find_terminal(word.text);
    return other && *other != word.terminal && grammar_.symbol(*other).literal == word.text &&
           word_class(grammar_, *other) == WordClass::fixed;
  }

  void add_words() {
    for (const WordsLine& line :
         read_words_file(read_text(options_.words), options_.words, grammar_)) {
      if (!std::ranges::binary_search(alphabet_, line.terminal)) continue;
      const SpelledToken word{line.terminal, line.spelling};
      const ScannerModel* const scanner = result_.scanner.get();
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

  void add_samples(const std::vector<SymbolId>& terminals) {
    const ScannerModel& scanner = *result_.scanner;
    const std::vector<Texts> samples = sample_spellings(scanner, grammar_, alphabet_);
    keywords_ = keywords_in_code(scanner, grammar_);
    for (const SymbolId terminal : terminals) {
      Texts& texts = result_.spellings[terminal] = samples[terminal];
      // An action may look its text up in a table of keywords.
      std::erase_if(texts, [&](const std::string& text) {
        return !scanner.is_keyword(text) &&
               (is_keyword_of_another({terminal, text}) || is_beside_its_keyword({terminal, text}));
      });
      for (const SpelledToken& keyword : keywords_) {
        if (keyword.terminal == terminal && std::ranges::count(texts, keyword.text) == 0)
          texts.emplace_back(keyword.text);
      }
    }
  }

  /// A rule that gives a terminal for certain words gives something else for its other texts.
  bool is_beside_its_keyword(const SpelledToken& word) const {
    return std::ranges::any_of(keywords_, [&](const SpelledToken& keyword) {
      return keyword.terminal == word.terminal &&
             result_.scanner->rule_for(keyword.text) == result_.scanner->rule_for(word.text);
    });
  }

  void add_defaults(const std::vector<SymbolId>& terminals) {
    for (const SymbolId terminal : terminals) {
      if (!result_.spellings[terminal].empty()) continue;
      result_.spellings[terminal] = default_texts(terminal);
      defaulted_.push_back(terminal);
    }
  }

  bool is_spelling(std::string_view text) const {
    return std::ranges::any_of(result_.spellings, [&](const Texts& texts) {
      return std::ranges::count(texts, text, utf8::ascii_lower_case) != 0;
    });
  }

  bool has_logical_operator() const {
    return std::ranges::any_of(std::array{"&&", "||", "and", "or", "?"},
                               [&](std::string_view text) { return is_spelling(text); });
  }

  /// Only a false operand shows how `1 || 1 && 0` is grouped. Other languages get no zero, since
  /// there it would only be divided by.
  void add_zeros(const std::vector<SymbolId>& terminals) {
    if (is_spelling("0")) return;
    for (const SymbolId terminal : terminals) {
      Texts& texts = result_.spellings[terminal];
      if (std::ranges::count(texts, "1") != 0 && texts.size() > 1 &&
          (!result_.scanner || result_.scanner->reads_as({terminal, "0"}))) {
        texts.emplace_back("0");
      }
    }
  }

  void note_guesses_and_gaps() {
    Texts guesses;
    Texts unspelled;
    for (const SymbolId terminal : defaulted_) {
      const Texts& texts = result_.spellings[terminal];
      if (texts.empty()) {
        result_.left_out.push_back(terminal);
        unspelled.push_back(grammar_.name(terminal));
      } else if (defaults_[terminal].guessed) {
        guesses.push_back(
            fmt::format("{} as {}", grammar_.name(terminal), escape(joined(texts, " or "))));
      }
    }
    note("guessed spellings, which --words or --scanner can replace", guesses);
    note(grammar_.is_of_characters()
             ? "left out, since no text matches them (--words can give one)"
             : "left out, since the scanner shows no spelling for them (--words can give one)",
         unspelled);
  }

  /// A number gets several values, without which `1 ^ 1 ^ 1` would hide its grouping.
  Texts default_texts(SymbolId terminal) const {
    const workbench::CharacterSet& characters = grammar_.symbol(terminal).characters;
    if (grammar_.is_of_characters() || !characters.empty()) return characters.samples();
    Texts texts{defaults_[terminal].text};
    const auto is_taken = [&](const std::string& text) {
      return std::ranges::count(defaults_, text, &workbench::Spelling::text) != 0;
    };
    if (defaults_[terminal].guessed && texts[0] == "1") {
      for (const char* const number : {"2", "3"})
        if (!is_taken(number)) texts.emplace_back(number);
    }
    std::erase_if(texts, [&](const std::string& text) {
      const SpelledToken word{terminal, text};
      return text.empty() ||
             (result_.scanner && (!result_.scanner->reads_as(word) || is_keyword_of_another(word)));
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
  std::vector<SpelledToken> keywords_;
  std::vector<SymbolId> defaulted_;
  Vocabulary result_;
};

}  // namespace

Vocabulary gather_vocabulary(const Grammar& grammar, const Options& options) {
  return Gatherer(grammar, options).gather();
}

}  // namespace twinparse::crosscheck
