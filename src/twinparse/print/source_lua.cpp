#include "twinparse/print/source_lua.h"

#include <algorithm>
#include <optional>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

namespace twinparse {
namespace {

/// How tightly an expression holds together. A prefix is what can be called or indexed.
enum class LuaLevel : std::uint8_t {
  any,
  logical_or,
  logical_and,
  comparison,
  bit_or,
  bit_xor,
  bit_and,
  shift,
  concatenation,
  sum,
  product,
  unary,
  power,
  literal,
  prefix,
  none
};

LuaLevel lua_level_of(Kind kind) {
  using enum Kind;
  // clang-format off
  switch (kind) {
    case logical_or: return LuaLevel::logical_or;
    case logical_and: return LuaLevel::logical_and;
    case less: case greater: case less_equal: case greater_equal: case tilde_equal: case double_equal:
      return LuaLevel::comparison;
    case bit_or: return LuaLevel::bit_or;
    case bit_xor: return LuaLevel::bit_xor;
    case bit_and: return LuaLevel::bit_and;
    case shift_left: case shift_right: return LuaLevel::shift;
    case concatenate: return LuaLevel::concatenation;
    case add: case subtract: return LuaLevel::sum;
    case multiply: case divide: case floor_divide: case percent: return LuaLevel::product;
    case neg: case logical_not: case len: case bnot: return LuaLevel::unary;
    case power: return LuaLevel::power;
    case name: case paren: case index: case field: case call: case method_call:
      return LuaLevel::prefix;
    default: return LuaLevel::literal;
  }
  // clang-format on
}

/// Each node is replaced by its pieces on a stack of work, so that no depth needs recursion.
class LuaPrinter {
 public:
  LuaPrinter(Output& out, const Source* source) : out_(out), source_(source) {}

  void print(NodeView root) {
    work_.emplace_back(root);
    while (!work_.empty()) {
      const Piece piece = work_.back();
      work_.pop_back();
      const auto first_new = static_cast<std::ptrdiff_t>(work_.size());
      piece.node ? expand(*piece.node, piece.minimum) : write(piece);
      std::reverse(work_.begin() + first_new, work_.end());
    }
  }

 private:
  using Nodes = std::span<const NodeView>;

  enum class Layout : std::uint8_t { none, line, indent, outdent };

  /// Text, layout, or a node that needs brackets if it is looser than `minimum`.
  struct Piece {
    explicit Piece(std::string_view words) : text(words) {}
    explicit Piece(Layout change) : layout(change) {}
    explicit Piece(NodeView view, LuaLevel level = LuaLevel::any) : node(view), minimum(level) {}

    std::string_view text;
    std::optional<NodeView> node;
    LuaLevel minimum = LuaLevel::any;
    Layout layout = Layout::none;
  };

  /// Deeper lines move no further right, so that the output stays linear.
  static constexpr std::size_t deepest_indentation = 20;

  /// A table with more nodes gets a line for each entry.
  static constexpr std::size_t largest_inline_table = 24;

  template <class... Pieces>
  void add(Pieces... pieces) {
    (work_.emplace_back(pieces), ...);
  }

  void expand(NodeView node, LuaLevel minimum) {
    const LuaLevel level = lua_level_of(node.kind());
    if (level < minimum) return add("(", node, ")");
    if (is_leaf(node.kind())) return write_leaf(node);
    if (level == LuaLevel::unary) return unary(node);
    if (level < LuaLevel::literal) return binary(node, level);
    const std::vector<NodeView> parts = node.children();
    level == LuaLevel::prefix ? prefix_exp(node, parts) : phrase(node, parts);
  }

  void unary(NodeView node) {
    const Kind kind = node.kind();
    add(kind == Kind::neg    ? "-"
        : kind == Kind::len  ? "#"
        : kind == Kind::bnot ? "~"
                             : "not ",
        Piece(node.last_children<1>()[0], LuaLevel::unary));
  }

  void binary(NodeView node, LuaLevel level) {
    const auto [left, right] = node.last_children<2>();
    const auto tighter = static_cast<LuaLevel>(static_cast<int>(level) + 1);
    const bool groups_right = level == LuaLevel::power || level == LuaLevel::concatenation;
    add(Piece(left, groups_right ? tighter : level), " ", name_of(node.kind()), " ",
        Piece(right, level == LuaLevel::power ? LuaLevel::unary
                     : groups_right           ? level
                                              : tighter));
  }

  void prefix_exp(NodeView node, Nodes parts) {
    if (node.kind() == Kind::paren) return add("(", parts[0], ")");
    add(Piece(parts[0], keeps_brackets(node, parts[0]) ? LuaLevel::none : LuaLevel::prefix));
    switch (node.kind()) {
      case Kind::field: return add(".", parts[1]);
      case Kind::index: return add("[", parts[1], "]");
      case Kind::method_call: add(":", parts[1]); return arguments(parts.subspan(2));
      default: return arguments(parts.subspan(1));
    }
  }

  void arguments(Nodes items) {
    const bool needs_no_brackets =
        items.size() == 1 && (items[0].kind() == Kind::string || items[0].kind() == Kind::table);
    needs_no_brackets ? add(" ", items[0]) : list("(", items, ")");
  }

  /// `(t).k` and `t.k` have one tree, but `luac` indexes an upvalue in place only in the second.
  static bool keeps_brackets(NodeView node, NodeView first) {
    return (node.kind() == Kind::field || node.kind() == Kind::index) &&
           first.kind() == Kind::name && first.span().begin != node.span().begin;
  }

  static bool starts_with_bracket(NodeView node) {
    if (node.kind() == Kind::assignment) node = first_child(first_child(node));
    if (lua_level_of(node.kind()) != LuaLevel::prefix) return false;
    for (; node.kind() != Kind::name; node = first_child(node)) {
      const NodeView first = first_child(node);
      const bool is_bracketed =
          lua_level_of(first.kind()) != LuaLevel::prefix || keeps_brackets(node, first);
      if (node.kind() == Kind::paren || is_bracketed) return true;
    }
    return false;
  }

  static NodeView first_child(NodeView node) {
    NodeView first;
    node.for_each_child_reversed([&first](NodeView child) { first = child; });
    return first;
  }

  void phrase(NodeView node, Nodes parts) {
    switch (node.kind()) {
      case Kind::block: return block(node, parts);
      case Kind::table: return table(node, parts);
      case Kind::named_entry: return add(parts[0], " = ", parts[1]);
      case Kind::keyed_entry: return add("[", parts[0], "] = ", parts[1]);
      case Kind::parameters: return list("(", parts, ")");
      case Kind::names:
      case Kind::targets: return list("", parts);
      case Kind::attribute: return add(parts[0], " <", parts[1], ">");
      case Kind::method: return add(parts[0], ":", parts[1]);
      case Kind::function: add("function", parts[0]); return body(parts[1], "end");
      case Kind::elseif: add("elseif ", parts[0], " then"); return body(parts[1], "");
      default: return statement(node, parts);
    }
  }

  void statement(NodeView node, Nodes parts) {
    switch (node.kind()) {
      case Kind::assignment: add(parts[0]); return list(" = ", parts.subspan(1));
      case Kind::local:
        add("local ", parts[0]);
        return list(parts.size() > 1 ? " = " : "", parts.subspan(1));
      case Kind::local_function: add("local "); [[fallthrough]];
      case Kind::function_statement:
        add("function ", parts[0], parts[1]);
        return body(parts[2], "end");
      case Kind::do_block: add("do"); return body(parts[0], "end");
      case Kind::while_loop: add("while ", parts[0], " do"); return body(parts[1], "end");
      case Kind::repeat_loop:
        add("repeat");
        body(parts[0], "until ");
        return add(parts[1]);
      case Kind::conditional: return conditional(parts);
      case Kind::for_up: return for_loop(parts, " = ");
      case Kind::for_in: return for_loop(parts, " in ");
      case Kind::goto_statement: return add("goto ", parts[0]);
      case Kind::label: return add("::", parts[0], "::");
      case Kind::break_statement: return add("break");
      case Kind::return_statement: return list(parts.empty() ? "return" : "return ", parts);
      default: throw std::invalid_argument("the tree has a kind of node that Lua cannot write");
    }
  }

  void conditional(Nodes parts) {
    add("if ", parts[0], " then");
    body(parts[1], "");
    for (const NodeView branch : parts.subspan(2)) {
      if (branch.kind() == Kind::elseif) {
        add(branch);
      } else {
        add("else");
        body(branch, "");
      }
    }
    add("end");
  }

  void for_loop(Nodes parts, std::string_view word) {
    add("for ", parts[0]);
    list(word, parts.subspan(1, parts.size() - 2), " do");
    body(parts.back(), "end");
  }

  void body(NodeView block, std::string_view closer) {
    if (!block.has_children()) return add(" ", closer);
    add(Layout::indent, block, Layout::outdent, closer);
  }

  void block(NodeView node, Nodes statements) {
    if (statements.empty()) return;
    // `luac` has shorter code for `then break` than for `then ; break`.
    const NodeView first = statements.front();
    if (first.kind() == Kind::break_statement && first.span().begin != node.span().begin) add(";");
    add(first);
    for (const NodeView next : statements.subspan(1)) {
      // A bracket would continue the statement before it as a call.
      add(Layout::line, starts_with_bracket(next) ? ";" : "", next);
    }
  }

  void table(NodeView node, Nodes entries) {
    if (node.nodes().size() <= largest_inline_table) return list("{", entries, "}");
    add("{");
    Layout layout = Layout::indent;
    for (const NodeView entry : entries) add(std::exchange(layout, Layout::line), entry, ",");
    add(Layout::outdent, "}");
  }

  void list(std::string_view opener, Nodes items, std::string_view closer = "") {
    add(opener);
    std::string_view separator;
    for (const NodeView item : items) add(std::exchange(separator, ", "), item);
    add(closer);
  }

  void write(const Piece& piece) {
    if (piece.layout == Layout::none) return write_text(piece.text);
    if (piece.layout == Layout::indent) ++depth_;
    if (piece.layout == Layout::outdent) --depth_;
    write_text("\n");
    for (std::size_t i = 0; i < std::min(depth_, deepest_indentation); ++i) write_text("  ");
  }

  void write_leaf(NodeView node) {
    if (source_ == nullptr || node.kind() != Kind::string) return write_text(node.text());
    write_text(source_->original_bytes(node.span()));
  }

  void write_text(std::string_view text) {
    if (text.empty()) return;
    // `--` would start a comment, and `[[` a long string.
    if (text.front() == last_ && (last_ == '-' || last_ == '[')) out_ << ' ';
    out_ << text;
    last_ = text.back();
  }

  Output& out_;
  const Source* source_;
  std::vector<Piece> work_;
  std::size_t depth_ = 0;
  char last_ = '\n';
};

}  // namespace

void print_lua(Output& out, NodeView root, const Source* source) {
  LuaPrinter(out, source).print(root);
}

}  // namespace twinparse
