#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "location.hh"

namespace ast {

struct Node {
  explicit Node(const yy::location& where) : location(where) { ++count; }
  virtual ~Node() = default;

  /// Lets the benchmark check that this parser builds as many nodes as twinparse does.
  static inline std::size_t count = 0;

  yy::location location;
};

using Ptr = std::unique_ptr<Node>;
using List = std::vector<Ptr>;

enum class Operator {
  add,
  subtract,
  multiply,
  div,
  mod,
  logical_and,
  logical_or,
  logical_not,
  equal,
  not_equal,
  less,
  greater,
  less_equal,
  greater_equal
};

/// One class for each `Tag`, with the members `Fields`.
template <class Tag, class... Fields>
struct Record final : Node {
  explicit Record(const yy::location& where, Fields... values)
      : Node(where), fields(std::move(values)...) {}

  std::tuple<Fields...> fields;
};

using Integer = Record<struct IntegerTag, long long>;
using Boolean = Record<struct BooleanTag, bool>;
using Name = Record<struct NameTag, std::string>;
using String = Record<struct StringTag, std::string>;
using Unary = Record<struct UnaryTag, Operator, Ptr>;
using Binary = Record<struct BinaryTag, Operator, Ptr, Ptr>;
using Assign = Record<struct AssignTag, Ptr, Ptr>;
using Read = Record<struct ReadTag, List>;
using Write = Record<struct WriteTag, List>;
using If = Record<struct IfTag, Ptr, Ptr, Ptr>;
using While = Record<struct WhileTag, Ptr, Ptr>;
using For = Record<struct ForTag, Ptr, Ptr, bool, Ptr, Ptr>;
using Block = Record<struct BlockTag, List>;
using Declaration = Record<struct DeclarationTag, List, Ptr>;
using Program = Record<struct ProgramTag, Ptr, List, Ptr>;

}  // namespace ast
