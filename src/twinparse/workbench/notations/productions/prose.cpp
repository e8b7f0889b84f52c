#include "twinparse/workbench/notations/productions/prose.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::workbench::ebnf {
namespace {

class Phrase {
 public:
  explicit Phrase(std::string_view prose) : text_(utf8::ascii_lower_case(prose)) {}

  /// Whether a word starts with one of the blank-separated stems.
  bool has(std::string_view stems) const {
    return std::ranges::any_of(words(), [&](std::string_view word) {
      return std::ranges::any_of(split_at(stems, " "),
                                 [&](std::string_view stem) { return word.starts_with(stem); });
    });
  }

  std::vector<std::string_view> words() const { return split_at(text_, " \t\r\n,.;:_\"'()"); }

  /// The characters that it names as in `U+000A`.
  CharacterSet code_points() const {
    CharacterSet set;
    for (const std::string_view word : words()) {
      std::uint32_t code = 0;
      const char* const end = word.data() + word.size();
      if (word.size() > 2 && word.starts_with("u+") &&
          std::from_chars(word.data() + 2, end, code, 16).ptr == end) {
        set = set | CharacterSet::of(code);
      }
    }
    return set;
  }

 private:
  std::string text_;
};

CharacterSet class_named_in(const Phrase& phrase) {
  const auto between = CharacterSet::between;
  CharacterSet set;
  if (phrase.has("letter") && !phrase.has("upper capital")) set = set | between(U'a', U'z');
  if (phrase.has("letter") && !phrase.has("lower small")) set = set | between(U'A', U'Z');
  if (phrase.has("digit") && !phrase.has("hex oct binary non")) set = set | between(U'0', U'9');
  if (phrase.has("white"))
    set = set | between(U'\t', U'\n') | CharacterSet::of(U'\r') | CharacterSet::of(U' ');
  if (!set.empty() || !phrase.has("any all arbitrary") || !phrase.has("char code")) return set;
  return phrase.has("visible printable") ? between(U' ', U'~') : CharacterSet::all();
}

}  // namespace

bool means_empty(std::string_view symbol) {
  constexpr std::u32string_view epsilons = U"εϵ𝛆𝛜𝜀𝜖𝜺𝝐𝝴𝞊𝞮𝟄";
  if (utf8::count_characters(symbol) != 1) return symbol == "%empty";
  return epsilons.find(utf8::first_code_point(symbol)) != std::u32string_view::npos;
}

bool is_word_for_empty(std::string_view word) {
  const std::string lower = utf8::ascii_lower_case(word);
  return lower == "empty" || lower == "nothing" || lower == "epsilon" || means_empty(word);
}

bool speaks_of_empty(std::string_view comment) {
  const Phrase phrase(comment);
  return std::ranges::any_of(phrase.words(), is_word_for_empty);
}

CharacterSet guess_characters(std::string_view prose) {
  constexpr std::size_t longest_phrase = 200;
  if (prose.size() > longest_phrase) return {};
  const Phrase phrase(prose);
  if (phrase.has("sequence string more followed identifier name list see defined")) return {};
  if (phrase.has("except but not other excluding")) {
    const bool ends_with_newline = phrase.words().back() == "newline";
    return ends_with_newline ? class_named_in(phrase) - CharacterSet::of(U'\n') : CharacterSet();
  }
  const CharacterSet named = phrase.code_points();
  if (named.empty()) return class_named_in(phrase);
  return named.size() == 1 ? named : CharacterSet();
}

bool is_natural_range(char first, char last) {
  return first < last &&
         std::ranges::any_of(std::array{ascii::is_digit, ascii::is_lower, ascii::is_upper},
                             [&](auto belongs) { return belongs(first) && belongs(last); });
}

}  // namespace twinparse::workbench::ebnf
