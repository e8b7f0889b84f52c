#include "twinparse/print/source_pascal.h"

#include <optional>
#include <utility>
#include <vector>

#include "twinparse/print/source_expression.h"
#include "twinparse/syntax/ln_statement.h"

namespace twinparse {
namespace {

/// Twenty levels. Deeper lines move no further right, so that the output stays linear.
constexpr std::string_view deepest_line_start = "\n                                        ";
constexpr std::size_t indentation_step = 2;

class PascalPrinter {
 public:
  explicit PascalPrinter(Output& out) : out_(out), expressions_(out, SourceStyle::pascal) {}

  void print(NodeView root) {
    work_.push_back({.statement = root});
    while (!work_.empty()) {
      const Piece piece = work_.back();
      work_.pop_back();
      if (piece.starts_line) start_line(piece.place.depth);
      out_ << piece.text;
      if (piece.statement) statement(*piece.statement, piece.place);
    }
  }

 private:
  struct Place {
    std::uint32_t depth = 0;
    bool before_else = false;
  };

  /// Something still to write. The last one pushed is written first.
  struct Piece {
    bool starts_line = false;
    Place place;
    std::string_view text;
    std::optional<NodeView> statement;
  };

  void statement(NodeView node, Place place) {
    switch (node.kind()) {
      case Kind::program: return program(node);
      case Kind::var: return declaration(node);
      case Kind::block: return block(node, place.depth);
      case Kind::conditional: return conditional(node, place);
      case Kind::while_loop: return while_loop(node, place);
      case Kind::for_up: return for_loop(node, " to ", place);
      case Kind::for_down: return for_loop(node, " downto ", place);
      case Kind::read:
      case Kind::write: return input_or_output(node);
      default: return expressions_.print(node);
    }
  }

  void program(NodeView node) {
    const std::vector<NodeView> parts = node.children();
    out_ << "program " << parts.front().text() << (parts.size() > 2 ? ";\nvar" : ";");
    for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
      start_line(1);
      declaration(parts[i]);
    }
    work_.push_back({.text = "."});
    work_.push_back({.starts_line = true, .statement = parts.back()});
  }

  void declaration(NodeView node) {
    const std::vector<NodeView> names = node.children();
    list(std::span(names).first(names.size() - 1));
    out_ << ": " << names.back().text() << ';';
  }

  /// An empty block is `begin end` too: inside a block, an empty statement would leave no node.
  void block(NodeView node, std::uint32_t depth) {
    out_ << "begin";
    work_.push_back({.starts_line = true, .place = {depth}, .text = "end"});
    bool is_last = true;
    node.for_each_child_reversed([&](NodeView child) {
      if (!std::exchange(is_last, false)) work_.push_back({.text = ";"});
      work_.push_back({.starts_line = true, .place = {depth + 1}, .statement = child});
    });
  }

  void conditional(NodeView node, Place place) {
    const std::vector<NodeView> parts = node.children();
    const bool has_else = parts.size() == 3;
    expression("if ", parts[0]) << " then";
    if (has_else) {
      push_else(parts[2], place);
    } else if (place.before_else) {
      // No parser makes this tree. An empty `else` keeps the next one for the `if` that owns it.
      work_.push_back({.starts_line = true, .place = place, .text = "else"});
    }
    push_body(parts[1], {place.depth, has_else || place.before_else});
  }

  void push_else(NodeView branch, Place place) {
    if (branch.kind() == Kind::conditional) {
      work_.push_back({.starts_line = true, .place = place, .text = "else ", .statement = branch});
    } else {
      push_body(branch, place);
      work_.push_back({.starts_line = true, .place = place, .text = "else"});
    }
  }

  void while_loop(NodeView node, Place place) {
    const auto [condition, body] = node.last_children<2>();
    expression("while ", condition) << " do";
    push_body(body, place);
  }

  void for_loop(NodeView node, std::string_view direction, Place place) {
    const auto [variable, from, to, body] = node.last_children<4>();
    out_ << "for " << variable.text();
    expression(" := ", from);
    expression(direction, to) << " do";
    push_body(body, place);
  }

  void input_or_output(NodeView node) {
    out_ << name_of(node.kind()) << (is_typed_with_ln(node) ? "ln" : "");
    if (!node.has_children()) return;
    out_ << '(';
    list(node.children());
    out_ << ')';
  }

  /// `begin` lines up with the word that governs it.
  void push_body(NodeView body, Place place) {
    if (body.kind() != Kind::block) ++place.depth;
    work_.push_back({.starts_line = true, .place = place, .statement = body});
  }

  void list(std::span<const NodeView> items) {
    std::string_view separator;
    for (const NodeView item : items) expression(std::exchange(separator, ", "), item);
  }

  Output& expression(std::string_view before, NodeView node) {
    out_ << before;
    expressions_.print(node);
    return out_;
  }

  void start_line(std::uint32_t depth) {
    out_ << deepest_line_start.substr(0, 1 + indentation_step * depth);
  }

  Output& out_;
  ExpressionPrinter expressions_;
  std::vector<Piece> work_;
};

}  // namespace

void print_pascal(Output& out, NodeView root) { PascalPrinter(out).print(root); }

}  // namespace twinparse
