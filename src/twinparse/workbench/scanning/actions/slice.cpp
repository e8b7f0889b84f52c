#include <algorithm>
#include <numeric>
#include <set>

#include "twinparse/workbench/scanning/actions/passes.h"

namespace twinparse::workbench::effects {
namespace {

bool names_variable(const Expr& expr) { return expr.op >= Op::variable && expr.op <= Op::text; }

/// The variable through whose bytes a text goes, or `none` for a literal or a fresh copy.
Id bytes_of(const Expr& text) {
  if (names_variable(text)) return text.id();
  const bool is_copy = text.op == Op::call && static_cast<Library>(text.value) >= Library::strdup;
  return text.operands.empty() || is_copy ? none : bytes_of(text.operands[0]);
}

/// Whether the loop begins with a test that its last statement counts towards.
bool is_counted(const Statement& loop) {
  if (loop.body.size() < 2 || loop.body.front().kind != Do::if_ ||
      loop.body.back().kind != Do::assign)
    return false;
  const Expr& test = loop.body.front().operands[0];
  const Expr& step = loop.body.back().operands[0];
  const Expr counter{Op::variable, loop.body.back().id};
  if (test.op != Op::binary || step.op != Op::binary || step.operands[0] != counter) return false;
  const Expr& tested = test.operands[0];
  if ((tested.op == Op::narrow ? tested.operands[0] : tested) != counter) return false;
  const bool ends_high = test.is(c::Operator::at_least) || test.is(c::Operator::greater);
  return step.is(ends_high ? c::Operator::add : c::Operator::subtract) &&
         step.operands[1].op == Op::number;
}

/// Not to end is an effect too. A loop is taken to end if it counts, or if it walks through a text
/// or something unknown.
bool may_be_endless(const Statement& loop, const Program& program) {
  bool changes = false;
  bool walks = false;
  bool is_unknown = false;
  for_each_statement(loop.body, [&](const Statement& each) {
    changes |= each.kind <= Do::spoil;
    if (each.kind != Do::if_) return;
    for_each_part(each.operands[0], [&](const Expr& part) {
      walks |= part.op == Op::byte || part.op == Op::call || part.op == Op::element;
      is_unknown |= part.op == Op::guess ||
                    (part.op == Op::variable && program.variables[part.id()].doubt != none);
    });
  });
  return !is_unknown && !(walks && changes) && !is_counted(loop);
}

/// A statement is *needed* if it has an effect, sets what a needed one reads, or steers needed
/// ones.
class Slicer {
 public:
  explicit Slicer(Program& program)
      : program_(program),
        owners_(program.variables.size()),
        is_read_(owners_.size()),
        are_bytes_read_(owners_.size()) {
    std::iota(owners_.begin(), owners_.end(), 0);
  }

  void slice() {
    const std::vector<Statements*> parts = program_.parts();
    for (const Statements* part : parts)
      for_each_statement(*part, [&](const Statement& each) { alias(each); });
    do {
      has_grown_ = false;
      for (const Statements* part : parts) mark(*part);
    } while (has_grown_);
    for (Variable& variable : program_.variables) variable.is_written = false;
    for (Statements* part : parts) drop(*part);
    for (Id id = 0; id < owners_.size(); ++id) {
      Variable& variable = program_.variables[id];
      variable.is_used = is_read_[id] || variable.is_written;
    }
  }

 private:
  /// Texts that are assigned to each other may point at the same bytes.
  void alias(const Statement& statement) {
    if (statement.kind != Do::assign || program_.variables[statement.id].type != Type::text) return;
    const Id source = bytes_of(statement.operands[0]);
    if (source != none) owners_[owner(source)] = owner(statement.id);
  }

  Id owner(Id variable) {
    while (owners_[variable] != variable) variable = owners_[variable] = owners_[owners_[variable]];
    return variable;
  }

  void read(const Expr& expr) {
    for_each_part(expr, [&](const Expr& part) {
      if (!names_variable(part) || is_read_[part.id()]) return;
      is_read_[part.id()] = are_bytes_read_[owner(part.id())] = has_grown_ = true;
      for (const Expr& first : program_.variables[part.id()].initial) read(first);
    });
  }

  /// Backwards, since most of what a statement reads is set before it.
  bool mark(const Statements& statements) {
    bool has_needed = false;
    for (auto each = statements.rbegin(); each != statements.rend(); ++each) {
      if (!is_needed(*each)) continue;
      has_needed = true;
      needed_.insert(&*each);
      for (const Expr& operand : each->operands) read(operand);
    }
    return has_needed;
  }

  bool is_needed(const Statement& statement) {
    switch (statement.kind) {
      case Do::assign: return is_read_[statement.id];
      case Do::store:
      case Do::copy:
      case Do::spoil: {
        const Id bytes = bytes_of(statement.operands[0]);
        return bytes != none && are_bytes_read_[owner(bytes)];
      }
      case Do::exit: return needed_labels_.contains(statement.id);
      case Do::if_: {
        const bool in_body = mark(statement.body);
        return mark(statement.otherwise) || in_body;
      }
      case Do::block:
      case Do::loop:
        if (!mark(statement.body) &&
            !(statement.kind == Do::loop && may_be_endless(statement, program_)))
          return false;
        has_grown_ |= needed_labels_.insert(statement.id).second;
        return true;
      default: return true;
    }
  }

  void drop(Statements& statements) {
    Statements kept;
    for (Statement& statement : statements) {
      if (!needed_.contains(&statement)) continue;
      drop(statement.body);
      drop(statement.otherwise);
      if (statement.kind == Do::assign || statement.kind == Do::input) {
        program_.variables[statement.id].is_written = true;
      }
      kept.push_back(std::move(statement));
    }
    statements = std::move(kept);
  }

  Program& program_;
  std::vector<Id> owners_;  ///< a forest, with a tree for each set of aliases
  std::vector<bool> is_read_;
  std::vector<bool> are_bytes_read_;  ///< by owner
  std::set<const Statement*> needed_;
  std::set<Id> needed_labels_;
  bool has_grown_ = false;
};

}  // namespace

void slice(Program& program) { Slicer(program).slice(); }

}  // namespace twinparse::workbench::effects
