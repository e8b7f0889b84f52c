#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/c_code/tokens.h"

namespace twinparse::workbench::c {

/// After each kind stand its `text`, in quotes, and its `parts`. One with `?` may be null.
enum class Kind : std::uint8_t {
  name,         ///< "a::b", without template arguments
  number,       ///< "0x1f"
  character,    ///< "'a'"
  string,       ///< "its bytes"
  unreadable,   ///< "the names in it"; an expression or a statement
  prefix,       ///< "operator" operand?; also `BEGIN`, `throw`, `sizeof`, `new` and `delete`
  postfix,      ///< "operator" operand
  binary,       ///< "operator" left right
  assignment,   ///< "operator" left right
  conditional,  ///< condition then else
  call,         ///< function arguments...
  member,       ///< "name" object
  index,        ///< array index
  cast,         ///< "type" operand
  list,         ///< items...; in braces
  designated,   ///< "field" value
  block,        ///< statements...; an expression is a statement too
  declaration,  ///< "type" declarators...
  declarator,   ///< "name" initializer? sizes?...
  if_,          ///< condition then else?
  loop,         ///< first? condition? step? body; `for` and `while`
  do_,          ///< body condition
  range_for,    ///< declaration range body
  switch_,      ///< value body
  case_,        ///< low? high?; with neither it is `default`
  label,        ///< "name"
  jump,         ///< "break", "continue" or "goto", and then the label?
  return_,      ///< value?
  try_,         ///< body handlers...
};

struct Node {
  Kind kind = Kind::block;
  std::string_view text{};
  Span place{};
  std::vector<const Node*> parts{};
  std::uint8_t stars = 0;     ///< of a declarator
  bool is_reference = false;  ///< of a declarator

  [[nodiscard]] const Node& part(std::size_t index) const { return *parts[index]; }
};

/// A member of some struct or union.
struct Member {
  std::string_view type{};  ///< empty for a pointer or an array, and if two of this name differ
  std::int64_t bits = 0;    ///< of a bit-field
  bool is_in_union = false;
  bool is_initialized = false;  ///< it may start at something else than 0
};

/// Owns nodes and texts, and knows the types that have been declared so far.
struct Store {
  std::deque<Node> nodes{};
  std::deque<std::string> texts{};
  std::map<std::string_view, std::string_view> typedefs{};
  std::map<std::string_view, std::vector<std::string_view>> fields{};  ///< by the name of a struct
  std::map<std::string_view, Member> members{};
  std::map<std::string_view, std::int64_t> enumerators{};

  std::string_view keep(std::string text) { return texts.emplace_back(std::move(text)); }
  /// Its place runs from `place` to the end of its last part.
  Node* add(Kind kind, std::string_view text, Span place, std::vector<const Node*> parts = {});
};

/// Always gives a block.
const Node& parse_statements(TokenSpan tokens, Store& store);

/// The value of an expression of numbers and enumerators, as in `#if`.
std::optional<std::int64_t> constant_value(TokenSpan tokens, Store& store);

/// The value of a number or character node, unless it is a floating-point number.
std::optional<std::int64_t> literal_number(const Node& node);

/// Calls `visit` for `root` and every node below it. It does not recurse.
template <class Visit>
void for_each_node(const Node& root, Visit visit) {
  for (std::vector<const Node*> open{&root}; !open.empty();) {
    const Node* const node = open.back();
    open.pop_back();
    if (node == nullptr) continue;
    visit(*node);
    open.insert(open.end(), node->parts.rbegin(), node->parts.rend());
  }
}

}  // namespace twinparse::workbench::c
