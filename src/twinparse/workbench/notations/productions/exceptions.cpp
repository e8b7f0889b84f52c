#include "twinparse/workbench/notations/productions/exceptions.h"

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench::ebnf {

void TextList::add(const TextList& other) {
  characters = characters | other.characters;
  words.insert(other.words.begin(), other.words.end());
}

void TextList::remove(const TextList& other) {
  characters = characters - other.characters;
  for (const std::string& word : other.words) words.erase(word);
}

// Rules can chain without end, and sets can be large, so the search gives up at some point.
std::optional<TextList> ListFinder::list_of(const Element& element) {
  constexpr std::size_t longest_list = 1000;
  if (depth_ == max_expression_depth) return std::nullopt;
  ++depth_;
  std::optional<TextList> list = find(element);
  --depth_;
  if (list && list->words.size() + list->characters.ranges().size() > longest_list) list.reset();
  return list;
}

std::optional<TextList> ListFinder::find(const Element& element) {
  switch (element.kind) {
    case Element::Kind::name: return list_of_rule(element.text);
    case Element::Kind::characters: return TextList{element.characters};
    case Element::Kind::literal:
      if (utf8::count_characters(element.text) != 1) return TextList{{}, {element.text}};
      return TextList{CharacterSet::of(utf8::first_code_point(element.text))};
    case Element::Kind::prose: {
      const CharacterSet guess = guess_characters(element.text);
      return guess.empty() ? std::nullopt : std::optional(TextList{guess});
    }
    case Element::Kind::sequence:
      return element.items.empty() ? std::optional(TextList{{}, {""}}) : std::nullopt;
    case Element::Kind::repetition: return std::nullopt;
    case Element::Kind::choice:
    case Element::Kind::exception: break;
  }
  TextList result;
  for (const Element& item : element.items) {
    const std::optional<TextList> list = list_of(item);
    if (!list) return std::nullopt;
    const bool is_taken_out =
        element.kind == Element::Kind::exception && &item != element.items.data();
    is_taken_out ? result.remove(*list) : result.add(*list);
  }
  return result;
}

std::optional<TextList> ListFinder::list_of_rule(const std::string& name) {
  const std::vector<const Branch*>* const branches = branches_of_(name);
  if (branches == nullptr) return std::nullopt;
  // A rule that is met again while it is being looked at is recursive, and so is no list.
  const auto [entry, is_new] = known_.try_emplace(branches);
  if (!is_new) return entry->second;
  TextList result;
  for (const Branch* branch : *branches) {
    const std::optional<TextList> list = list_of(branch->body);
    if (!list) return std::nullopt;
    result.add(*list);
  }
  return entry->second = result;
}

}  // namespace twinparse::workbench::ebnf
