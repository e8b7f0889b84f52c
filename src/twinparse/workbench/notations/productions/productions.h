#pragma once

#include <functional>
#include <limits>

#include "twinparse/workbench/notations/productions/document.h"
#include "twinparse/workbench/notations/productions/reading.h"

namespace twinparse::workbench::ebnf {

/// The largest number in a count such as `1*998`.
inline constexpr std::uint32_t max_count = 2000;
inline constexpr std::uint32_t unbounded = std::numeric_limits<std::uint32_t>::max();

/// A part of a rule, by its meaning. It is the same in every dialect.
struct Element {
  enum class Kind : std::uint8_t {
    name,        ///< `text` names a rule, or else a token
    literal,     ///< `text` itself
    characters,  ///< one of `characters`
    prose,       ///< `text` describes it
    sequence,    ///< of `items`; with none, the empty string
    choice,      ///< between `items`
    repetition,  ///< `items[0]`, from `least` to `most` times
    exception,   ///< `items[0]` but not `items[1]`
  };

  Kind kind = Kind::sequence;
  Span span{};  ///< In the source. Of an operator, that of its sign.
  std::string text{};
  CharacterSet characters{};
  std::vector<Element> items{};
  std::uint32_t least = 0;
  std::uint32_t most = 0;

  static Element of(CharacterSet characters, Span span) {
    return {Kind::characters, span, {}, std::move(characters)};
  }
};

struct Branch {
  Element body{};
  std::uint32_t line = 0;
  std::string text{};  ///< As `Rule::text`.
};

struct Production {
  std::string name{};
  Span span{};
  std::vector<Branch> branches{};

  bool is_prose() const {
    return branches.size() == 1 && branches[0].body.kind == Element::Kind::prose;
  }
};

/// What the symbol or the head at a token's index means. A head gives a `name`.
using LeafReader = std::function<Element(std::uint32_t token)>;

/// The meaning of a parsed document. Throws GrammarError for a faulty range or count.
std::vector<Production> productions_of(const Document& document, const LeafReader& read_leaf,
                                       Remarks& remarks);

/// The comment that is the whole body of a definition, as prose, unless it says that it is empty.
std::optional<Element> comment_as_prose(const Document& document, const Definition& definition);

/// A quoted token of a notation without escapes. Warns where it seems to have one.
Element raw_literal(const Document& document, std::uint32_t token, Remarks& remarks);

/// The character with a number, which `digits` gives. Throws GrammarError if there is none.
char32_t character_with_code(const Source& source, Span place, std::string_view digits, int base);

/// Throws GrammarError if the range falls.
CharacterSet rising_range(const Source& source, Span place, char32_t first, char32_t last);

}  // namespace twinparse::workbench::ebnf
