#include "twinparse/crosscheck/lexical/sites.h"

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/workbench/model/spelling.h"

namespace twinparse::crosscheck {
namespace {

bool is_inner(std::size_t index, std::size_t length) { return index > 0 && index + 1 < length; }

std::pair<SymbolId, SymbolId> neighbours_at(const Sentence& sentence, std::size_t index) {
  return {index > 0 ? sentence[index - 1] : no_symbol,
          index + 1 < sentence.size() ? sentence[index + 1] : no_symbol};
}

}  // namespace

std::string Site::with_token(std::string_view text) const {
  const Span span = sentence->spans[index];
  return std::string(sentence->text).replace(span.begin, span.end - span.begin, text);
}

std::string Site::with_gap(std::string_view text) const {
  const std::size_t begin = index == 0 ? 0 : sentence->spans[index - 1].end;
  return std::string(sentence->text).replace(begin, sentence->spans[index].begin - begin, text);
}

Sites::Sites(const Phrasebook& book)
    : book_(book), recognizer_(book.resolved()), homes_(book.grammar().symbol_count()) {
  find_values();
  for (const bool has_passed : {true, false}) {
    for (const Example& example : book.examples()) {
      if (book.has_passed(example.rule()) != has_passed || book.is_avoided(example.rule()))
        continue;
      add_sites(example.sentence(), {0, example.sentence().size()});
      add_with_values(example.sentence(), example.range());
    }
  }
}

void Sites::find_values() {
  constexpr std::size_t most_values = 16;
  const WordTable& table = book_.word_table();
  if (book_.grammar().is_of_characters()) return;
  for (const SymbolId terminal : book_.resolved().alphabet()) {
    const std::vector<WordId>& words = table.words_of(terminal);
    const bool has_class = word_class(book_.grammar(), terminal) != workbench::WordClass::fixed;
    if (words.size() > 1 || (!words.empty() && has_class)) values_.push_back(terminal);
  }
  // Of too many, those go that may be mere operators or keywords.
  std::ranges::stable_sort(values_, {}, [&](SymbolId terminal) {
    return std::pair(std::ranges::none_of(table.text_of(terminal), ascii::is_in_name),
                     table.words_of(terminal).size() == 1);
  });
  values_.resize(std::min(values_.size(), most_values));
}

bool Sites::is_value(SymbolId terminal) const { return std::ranges::count(values_, terminal) != 0; }

Sites::Key Sites::meeting_at(const Sentence& sentence, std::size_t index) const {
  const auto side = [&](SymbolId terminal, bool is_left) {
    const std::string_view text = book_.word_table().text_of(terminal);
    const char edge = text.empty() ? ' ' : is_left ? text.back() : text.front();
    return ascii::is_letter(edge) && !is_value(terminal)
               ? book_.grammar().symbol_count() + static_cast<SymbolId>(edge)
               : terminal;
  };
  return {side(sentence[index - 1], true), side(sentence[index], false)};
}

bool Sites::is_new_home(const Sentence& sentence, std::size_t index) const {
  const std::vector<Site>& homes = homes_[sentence[index]];
  return homes.empty() || (is_value(sentence[index]) && is_inner(index, sentence.size()) &&
                           !is_inner(homes.back().index, homes.back().sentence->spans.size()));
}

void Sites::add_sites(const Sentence& sentence, Range range) {
  std::optional<SpelledText> spelled = book_.word_table().lay_out(book_.in_plain_words(sentence));
  if (!spelled) return;
  const auto shared = std::make_shared<const SpelledText>(std::move(*spelled));
  for (std::size_t index = range.begin; index < range.end; ++index) {
    const Site site{shared, index, sentence[index]};
    if (is_new_home(sentence, index)) homes_[site.terminal].push_back(site);
    if (index > 0 && seen_meetings_.insert(meeting_at(sentence, index)).second)
      meetings_.push_back(site);
    if (is_value(site.terminal) &&
        seen_value_sites_.emplace(site.terminal, neighbours_at(sentence, index)).second)
      value_sites_.push_back(site);
  }
}

/// An example has the shortest operands, such as `nil and nil`. This adds `1 and nil`.
void Sites::add_with_values(const Sentence& sentence, Range range) {
  for (std::size_t index = range.begin; index < range.end; ++index) {
    Sentence changed = sentence;
    for (const SymbolId value : values_) {
      changed[index] = value;
      if (!seen_value_sites_.contains({value, neighbours_at(changed, index)}) &&
          recognizer_.accepts(changed))
        add_sites(changed, {index, std::min(index + 2, changed.size())});
    }
  }
}

}  // namespace twinparse::crosscheck
