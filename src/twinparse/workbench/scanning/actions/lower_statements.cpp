#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {

using c::Kind;

void Lowerer::statement(const Node& node) {
  if (!flow_.is_reached) return;
  const Visit visit(*this, node);
  const bool has_scope = node.kind >= Kind::block && node.kind != Kind::declaration;
  if (has_scope) frame_->scopes.emplace_back();
  switch (node.kind) {
    case Kind::block: statements(node.parts); break;
    case Kind::declaration: declare(node); break;
    case Kind::if_: if_chain(node); break;
    case Kind::loop:
      if (node.parts[0] != nullptr) statement(node.part(0));
      repeat(node.parts[1], node.part(3), node.parts[2], nullptr);
      break;
    case Kind::do_: repeat(nullptr, node.part(0), nullptr, node.parts[1]); break;
    case Kind::range_for: range_loop(node); break;
    case Kind::switch_: switch_statement(node); break;
    case Kind::case_:
      emit(Do::doubt, doubt("a case inside another statement is not followed"));
      break;
    case Kind::label: break;
    case Kind::jump: jump(node); break;
    case Kind::return_: return_statement(node.parts[0]); break;
    case Kind::try_: try_statement(node.parts); break;
    default: value(*(statement_ = &node));
  }
  if (has_scope) frame_->scopes.pop_back();
}

// What stands before a label is a block that `goto` leaves. What stands after it is the body of a
// loop, inside a block that `goto` leaves to go round again.
void Lowerer::statements(Nodes nodes) {
  const auto last_label = std::find_if(nodes.rbegin(), nodes.rend(),
                                       [](const Node* node) { return node->kind == Kind::label; });
  if (last_label == nodes.rend()) {
    for (const Node* node : nodes) statement(*node);
    return;
  }
  const Visit visit(*this, **last_label);
  const auto index = static_cast<std::size_t>(nodes.rend() - last_label - 1);
  const auto up_to_label = [&](Nodes part, Id label) {
    frame_->labels[(*last_label)->text] = label;
    statements(part);
    frame_->labels.erase((*last_label)->text);
  };
  block([&](Id label) { up_to_label(nodes.first(index), label); });
  loop([&](Id end) {
    block([&](Id again) {
      up_to_label(nodes.subspan(index + 1), again);
      leave(end);
    });
  });
}

/// A chain of `else if` becomes a flat row, since one for keywords may be hundreds long.
void Lowerer::if_chain(const Node& node) {
  const auto is_if = [](const Node* part) { return part != nullptr && part->kind == Kind::if_; };
  if (!is_if(node.parts[2])) {
    branch(
        condition(node.part(0)), [&] { statement(node.part(1)); },
        [&] {
          if (node.parts[2] != nullptr) statement(node.part(2));
        });
    return;
  }
  block([&](Id end) {
    const Node* link = &node;
    for (; is_if(link); link = link->parts[2]) {
      const auto then = [&] {
        statement(link->part(1));
        leave(end);
      };
      branch(condition(link->part(0)), then, [] {});
    }
    if (link != nullptr) statement(*link);
  });
}

void Lowerer::repeat(const Node* test_first, const Node& body, const Node* step,
                     const Node* test_last) {
  loop([&](Id label) {
    const int outer_depth = guess_depth_;
    const auto test = [&](const Node* node) {
      if (node == nullptr) return;
      Expr ends = negation(condition(*node));
      guess_depth_ += ends.holds(Op::guess) ? 1 : 0;
      branch(
          std::move(ends), [&] { leave(label); }, [] {});
    };
    test(test_first);
    loop_body(body, label);
    if (step != nullptr) statement(*step);
    test(test_last);
    guess_depth_ = outer_depth;
  });
}

void Lowerer::loop_body(const Node& body, Id loop_label) {
  block([&](Id label) {
    const Id outer_break = std::exchange(frame_->break_label, loop_label);
    const Id outer_continue = std::exchange(frame_->continue_label, label);
    statement(body);
    frame_->break_label = outer_break;
    frame_->continue_label = outer_continue;
  });
}

void Lowerer::range_loop(const Node& node) {
  const Value range = value(node.part(1));
  const bool is_known = range.sort == Sort::row || range.sort == Sort::text;
  const Id cursor = add_variable("at");
  assign({Location::Kind::variable, cursor},
         is_known ? Value{range.sort, range.expr, range.table} : range);
  loop([&](Id label) {
    const Value item = is_known ? pointee(load(cursor)) : unknown_call({range});
    const Expr goes_on = range.sort == Sort::row ? binary(c::Operator::at_most, load(cursor).expr,
                                                          number(tables_[range.table].rows))
                                                 : truth(item);
    branch(
        negation(goes_on), [&] { leave(label); }, [] {});
    const Nodes names = node.part(0).parts;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const bool is_field =
          names.size() > 1 && item.sort == Sort::row && i < tables_[item.table].fields.size();
      frame_->scopes.back()[names[i]->text] = {
          none, is_field ? member(item, tables_[item.table].fields[i]) : item};
    }
    guess_depth_ += is_known ? 0 : 1;
    loop_body(node.part(2), label);
    guess_depth_ -= is_known ? 0 : 1;
    assign({Location::Kind::variable, cursor},
           combine(c::Operator::add, load(cursor), Value::of(number(1))));
  });
}

void Lowerer::switch_statement(const Node& node) {
  const Value tested = saved(value(node.part(0)));
  const Nodes body = node.part(1).kind == Kind::block ? Nodes(node.part(1).parts) : Nodes();
  block([&](Id label) {
    const Id outer_break = std::exchange(frame_->break_label, label);
    switch_arms(body, tested, label);
    frame_->break_label = outer_break;
  });
}

/// Each arm is an `if` that holds a copy of all that it falls through to.
void Lowerer::switch_arms(Nodes body, const Value& value, Id label) {
  const auto is_case = [](const Node* node) { return node->kind == Kind::case_; };
  const auto run_from = [&](std::size_t first) {
    std::vector<const Node*> rest;
    for (const Node* node : body.subspan(first)) {
      if (!is_case(node)) rest.push_back(node);
      if (node->kind == Kind::jump || node->kind == Kind::return_) break;
    }
    statements(rest);
    leave(label);
  };
  std::optional<std::size_t> default_arm;
  for (std::size_t at = 0; at < body.size() && flow_.is_reached; ++at) {
    if (body[at]->kind == Kind::declaration && at == 0) statement(*body[at]);
    if (!is_case(body[at])) continue;
    std::vector<Expr> tests;
    for (; at < body.size() && is_case(body[at]); ++at) {
      if (body[at]->parts[0] == nullptr) default_arm = at;
      if (body[at]->parts[0] != nullptr) tests.push_back(case_test(*body[at], value));
    }
    // Joined in pairs, so that the depth stays small.
    for (std::size_t i = 0; i + 1 < tests.size(); i += 2) {
      tests.push_back(binary(c::Operator::either, std::move(tests[i]), std::move(tests[i + 1])));
    }
    if (!tests.empty())
      branch(
          std::move(tests.back()), [&] { run_from(at); }, [] {});
  }
  if (default_arm) run_from(*default_arm);
}

Expr Lowerer::case_test(const Node& label, const Value& value) {
  const Visit visit(*this, label);
  const Value low = this->value(label.part(0));
  if (label.parts[1] == nullptr) return truth(combine(c::Operator::equal, value, low));
  const Value high = this->value(label.part(1));
  return binary(c::Operator::both, truth(combine(c::Operator::at_least, value, low)),
                truth(combine(c::Operator::at_most, value, high)));
}

void Lowerer::jump(const Node& node) {
  if (node.text != "goto") {
    const Id label = node.text == "break" ? frame_->break_label : frame_->continue_label;
    leave(label == none ? frame_->end : label);
  } else if (const auto label = frame_->labels.find(node.part(0).text);
             label != frame_->labels.end()) {
    leave(label->second);
  } else {
    emit(Do::doubt, doubt("this goto is not followed, since its label is in no block around it"));
    leave(frame_->end);
  }
}

/// Whether a handler runs is one more unknown condition.
void Lowerer::try_statement(Nodes arms) {
  block([&](Id end) {
    for (const Node* handler : arms.subspan(1)) {
      const auto then = [&] {
        statement(*handler);
        leave(end);
      };
      branch(truth({}), then, [] {});
    }
    statement(*arms[0]);
  });
}

}  // namespace twinparse::workbench::effects
