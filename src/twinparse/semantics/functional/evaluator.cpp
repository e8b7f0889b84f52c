#include "twinparse/semantics/functional/evaluator.h"

#include <fmt/core.h>

#include <array>
#include <deque>
#include <unordered_map>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/core/run_limits.h"

namespace twinparse::semantics::functional {
namespace {

std::string_view sort_of(const Value& value) {
  constexpr std::array<std::string_view, 3> sorts{"an integer", "a Boolean", "a function"};
  return sorts.at(value.index());
}

[[noreturn]] void refuse(NodeView operand, std::string_view rule, const Value& value) {
  throw Failure{error_at(operand, fmt::format("{}, and this is {}", rule, sort_of(value)))};
}

bool are_equal(NodeView node, const Value& a, const Value& b) {
  const auto [left, right] = node.last_children<2>();
  constexpr std::string_view rule = "'=' compares two integers or two Booleans";
  if (std::holds_alternative<Closure>(a)) refuse(left, rule, a);
  if (a.index() != b.index()) refuse(right, fmt::format("{}: the left is {}", rule, sort_of(a)), b);
  if (const bool* const truth = std::get_if<bool>(&a)) return *truth == std::get<bool>(b);
  return std::is_eq(std::get<Integer>(a) <=> std::get<Integer>(b));
}

const Integer& integer_operand(NodeView node, std::size_t side, const Value& value) {
  if (const Integer* const integer = std::get_if<Integer>(&value)) return *integer;
  const std::string rule = fmt::format("'{}' takes integers", name_of(node.kind()));
  refuse(node.last_children<2>().at(side), rule, value);
}

Value operate(NodeView node, const Value& a, const Value& b) {
  if (node.kind() == Kind::equal) return are_equal(node, a, b);
  const Integer& x = integer_operand(node, 0, a);
  const Integer& y = integer_operand(node, 1, b);
  switch (node.kind()) {
    case Kind::add: return x + y;
    case Kind::subtract: return x - y;
    case Kind::multiply: return x * y;
    default: return std::is_lteq(x <=> y);
  }
}

/// A CEK machine: a node in its environment, and a stack on the heap of what remains to be done.
class Evaluator {
 public:
  Evaluator(NumberedTree tree, const Scopes& scopes, const Globals& globals,
            const std::atomic<bool>* interrupt)
      : tree_(tree), scopes_(scopes), globals_(globals), interrupt_(interrupt) {}

  Value evaluate() {
    return placed_at(place_, [&] {
      descend(tree_.root(), {});
      while (!waiting_.empty()) resume();
      return std::move(value_);
    });
  }

 private:
  enum class Step : std::uint8_t { choose_branch, right_operand, combine, leave_call };

  struct Waiting {
    Step step;
    std::uint32_t node;
    Environment environment;  ///< Kept only while a child of the node is still to be evaluated.
  };

  void focus(NodeView node) {
    node_ = node;
    place_ = node.span();
  }

  /// Goes down the first children to a node that has a value at once.
  void descend(NodeView node, const Environment& environment) {
    while (node.has_children() && node.kind() != Kind::fn) {
      const bool chooses = node.kind() == Kind::conditional;
      const Step step = chooses ? Step::choose_branch : Step::right_operand;
      waiting_.push_back({step, tree_.number_of(node), environment});
      node = chooses ? node.last_children<3>()[0] : node.last_children<2>()[0];
    }
    focus(node);
    value_ = immediate_value(environment);
  }

  Value immediate_value(const Environment& environment) {
    const std::uint32_t number = tree_.number_of(node_);
    switch (node_.kind()) {
      case Kind::fn: return Closure{number - 1, environment};
      case Kind::boolean: return node_.text() == "true" || node_.text() == "TRUE";
      case Kind::integer: return literal(number);
      default:
        if (scopes_[number].role == Reference::Role::free) return globals_.at(node_.text());
        return environment.at(scopes_[number].level);
    }
  }

  Integer literal(std::uint32_t number) {
    constexpr std::size_t digits_of_a_word = 19;
    const Numeral numeral(node_.text());
    if (numeral.magnitude.size() < digits_of_a_word) return Integer::parse(numeral);
    const auto [entry, is_new] = long_literals_.try_emplace(number);
    if (is_new) entry->second = Integer::parse(numeral);
    return entry->second;
  }

  /// Hands the value just found to what waits for it.
  void resume() {
    const Waiting waiting = std::move(waiting_.back());
    waiting_.pop_back();
    focus(tree_[waiting.node]);
    switch (waiting.step) {
      case Step::choose_branch: return descend(chosen_branch(), waiting.environment);
      case Step::right_operand:
        left_operands_.push_back(std::move(value_));
        waiting_.push_back({Step::combine, waiting.node, {}});
        return descend(tree_[waiting.node - 1], waiting.environment);
      case Step::combine: return combine();
      case Step::leave_call: --call_depth_;
    }
  }

  NodeView chosen_branch() const {
    const auto [condition, yes, no] = node_.last_children<3>();
    const bool* const truth = std::get_if<bool>(&value_);
    if (truth == nullptr) refuse(condition, "a condition must be a Boolean", value_);
    return *truth ? yes : no;
  }

  void combine() {
    stop_if_set(interrupt_);
    Value left = std::move(left_operands_.back());
    left_operands_.pop_back();
    if (node_.kind() != Kind::app) {
      value_ = operate(node_, left, value_);
    } else if (Closure* const closure = std::get_if<Closure>(&left)) {
      enter_call();
      closure->environment.extend(std::move(value_));
      descend(tree_[closure->body], closure->environment);
    } else {
      refuse(node_.last_children<2>()[0], "only a function takes an argument", left);
    }
  }

  void enter_call() {
    const bool is_tail_call = !waiting_.empty() && waiting_.back().step == Step::leave_call;
    if (is_tail_call) return;
    if (++call_depth_ > max_call_depth) {
      throw LimitExceeded("the recursion passes the depth limit of 3,000,000 calls");
    }
    if (waiting_.size() > max_waiting_operations) {
      throw LimitExceeded("the recursion passes the depth limit of 10,000,000 waiting operations");
    }
    waiting_.push_back({Step::leave_call, tree_.number_of(node_), {}});
  }

  NumberedTree tree_;
  const Scopes& scopes_;
  const Globals& globals_;
  const std::atomic<bool>* interrupt_;
  NodeView node_;  ///< The one being worked on.
  Span place_ = tree_.root().span();
  Value value_;
  std::deque<Waiting> waiting_;
  std::deque<Value> left_operands_;
  std::size_t call_depth_ = 0;
  std::unordered_map<std::uint32_t, Integer> long_literals_;  ///< A loop reads each only once.
};

}  // namespace

Value evaluate(NumberedTree tree, const Scopes& scopes, const Globals& globals,
               const std::atomic<bool>* interrupt) {
  return Evaluator(tree, scopes, globals, interrupt).evaluate();
}

}  // namespace twinparse::semantics::functional
