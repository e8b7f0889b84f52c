#include "twinparse/crosscheck/spelling/old/samples.h"

#include <algorithm>

#include "twinparse/support/text.h"

namespace twinparse::workbench::old {
namespace {

using Texts = std::vector<std::string>;

bool is_plain(std::string_view text) {
  return text == "\n" || std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
}

void prefer_plain(Texts& texts) {
  if (std::ranges::any_of(texts, is_plain)) {
    std::erase_if(texts, [](const std::string& text) { return !is_plain(text); });
  }
}

/// A few of a pattern's alternatives. Of an endless pattern only the shortest form is taken, since
/// its rarer forms are often refused by an action.
Texts choose(Texts texts, const Pattern& pattern) {
  for (std::string& text : texts) text = trim(text).empty() ? text : std::string(trim(text));
  prefer_plain(texts);
  const bool is_finite = pattern.head.is_finite();
  if (!is_finite && !texts.empty()) {
    const std::size_t shortest = texts.front().size();
    std::erase_if(texts, [&](const std::string& text) { return text.size() > shortest; });
  }
  texts.resize(std::min<std::size_t>(texts.size(), is_finite ? 8 : 3));
  return texts;
}

class Sampler {
 public:
  Sampler(const ScannerModel& scanner, std::span<const SymbolId> alphabet)
      : scanner_(scanner), alphabet_(alphabet), initial_texts_(scanner.texts_by_rule(0)) {}

  /// Adds to the terminals that have no spelling from an earlier condition.
  void sample(std::size_t condition, std::vector<Texts>& spellings) const {
    const std::vector<Texts> earlier = spellings;
    const std::vector<Texts> texts = scanner_.texts_by_rule(condition);
    for (std::size_t rule = 0; rule < texts.size(); ++rule) {
      const std::optional<SymbolId> terminal = result_of(rule);
      if (!terminal || !earlier[*terminal].empty()) continue;
      for (const std::string& text : choose(texts[rule], scanner_.file().rules[rule].pattern)) {
        add({*terminal, completed({*terminal, text}, condition)}, spellings[*terminal]);
      }
    }
  }

 private:
  /// An action that names several terminals tests for the special cases first.
  [[nodiscard]] std::optional<SymbolId> result_of(std::size_t rule) const {
    const std::vector<SymbolId>& named = scanner_.action(rule).named;
    const auto last =
        std::find_first_of(named.rbegin(), named.rend(), alphabet_.begin(), alphabet_.end());
    return last == named.rend() ? std::nullopt : std::optional(*last);
  }

  /// A token that several rules read, as strings often are, needs the text that opens it.
  [[nodiscard]] std::string completed(const SpelledToken& end, std::size_t condition) const {
    for (std::size_t rule = 0; condition != 0 && rule < initial_texts_.size(); ++rule) {
      const ScannerAction& action = scanner_.action(rule);
      if (action.ends_token || action.change.target != condition || initial_texts_[rule].empty()) {
        continue;
      }
      for (const char* body : {"a", ""}) {
        std::string whole = initial_texts_[rule].front() + body + std::string(end.text);
        const SpelledToken word{end.terminal, whole};
        if (scanner_.scans_back(whole, {&word, 1})) return whole;
      }
    }
    return std::string(end.text);
  }

  void add(const SpelledToken& word, Texts& texts) const {
    if (!word.text.empty() && std::ranges::find(texts, word.text) == texts.end() &&
        scanner_.reads_as(word)) {
      texts.emplace_back(word.text);
    }
  }

  const ScannerModel& scanner_;
  std::span<const SymbolId> alphabet_;
  std::vector<Texts> initial_texts_;
};

}  // namespace

std::vector<Texts> sample_spellings(const ScannerModel& scanner, const Grammar& grammar,
                                    std::span<const SymbolId> alphabet) {
  std::vector<Texts> spellings(grammar.symbol_count());
  const Sampler sampler(scanner, alphabet);
  for (std::size_t condition = 0; condition < scanner.file().conditions.size(); ++condition) {
    sampler.sample(condition, spellings);
  }
  for (const SymbolId terminal : alphabet) {
    Texts& texts = spellings[terminal];
    prefer_plain(texts);
    std::ranges::stable_sort(texts, {}, &std::string::size);
    std::stable_partition(texts.begin(), texts.end(), [&](const std::string& text) {
      return text == grammar.symbol(terminal).literal;
    });
  }
  return spellings;
}

}  // namespace twinparse::workbench::old
