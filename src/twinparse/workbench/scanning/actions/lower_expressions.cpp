#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

using c::Operator;

std::optional<std::int64_t> likely_value(const Value& value) {
  if (!value.is_known()) return value.likely;
  return value.expr.is_constant() ? std::optional(value.expr.value) : std::nullopt;
}

/// For want of anything better, an unknown value is likely to be 0, and unlike any other.
Value unknown_result(Operator op, const Value& left, const Value& right) {
  Value result = (left.search != none ? left : right).derived();
  const auto a = likely_value(left);
  const auto b = likely_value(right);
  if (a && b) {
    result.likely = c::apply(op, *a, *b);
  } else if (op == Operator::equal || op == Operator::unequal) {
    result.likely = (a == 0 || b == 0) == (op == Operator::equal);
  }
  return result;
}

bool is_logical(const c::Node& node) {
  return node.kind == c::Kind::binary && (node.text == "&&" || node.text == "||");
}

bool is_size_of(const c::Node& node) {
  return node.kind == c::Kind::prefix && node.text == "sizeof";
}

}  // namespace

Value Lowerer::value(const Node& node) {
  using c::Kind;
  const Visit visit(*this, node);
  switch (node.kind) {
    case Kind::name: return name(node.text);
    case Kind::number:
    case Kind::character:
      if (const auto known = c::literal_number(node)) {
        if (node.kind == Kind::character) return Value::of({Op::character, *known});
        return Value::of(number(*known), rank_of_literal(node.text, *known));
      }
      return {};
    case Kind::string: return Value::of(Sort::text, literal(node.text));
    case Kind::unreadable: return unreadable(node);
    case Kind::prefix: return changed_by(node) ? step(node) : prefix(node);
    case Kind::postfix: return step(node);
    case Kind::binary: return binary_value(node);
    case Kind::assignment: return assignment(node);
    case Kind::conditional: return conditional(node);
    case Kind::call: return call_value(node, false);
    case Kind::member: return member(value(node.part(0)), node.text);
    case Kind::index: {
      const Value array = value(node.part(0));
      const Value index = value(node.part(1));
      if (array.is_known()) return pointee(combine(Operator::add, array, index));
      return unknown_call({array, index});
    }
    case Kind::cast: return cast(node.text, value(node.part(0)));
    case Kind::declaration:
      declare(node);
      return node.parts.empty() ? Value() : name(node.parts.back()->text);
    case Kind::block:  // `if (first; condition)`
      statement(node.part(0));
      return value(node.part(1));
    default: {
      Values items;
      for (const Node* item : node.parts) items.push_back(value(*item));
      return items.size() == 1 ? items[0] : unknown_call(items);
    }
  }
}

/// Only a condition may hold guesses.
Expr Lowerer::condition(const Node& node) {
  const Visit visit(*this, node);
  if (node.kind == c::Kind::prefix && node.text == "!") return negation(condition(node.part(0)));
  return is_logical(node) ? logical(node) : truth(value(node));
}

Expr Lowerer::logical(const Node& node) {
  const Operator op = *c::find_operator(node.text);
  Expr left = condition(node.part(0));
  if (left.is_constant() && (left.value != 0) == (op == Operator::either))
    return number(left.value != 0);
  if (left.is_constant() || !flow_.is_reached)
    return binary(op, std::move(left), condition(node.part(1)));
  const Flow skipped = flow_;
  Expr right;
  Statements effects = collect([&] { right = condition(node.part(1)); });
  flow_ = joined(std::move(flow_), skipped);
  if (effects.empty()) return binary(op, std::move(left), std::move(right));
  Expr goes_on = op == Operator::both ? std::move(left) : negation(std::move(left));
  const Id ran = add_variable("ran");
  emit(Do::assign, ran, {number(0)});
  effects.insert(effects.begin(), {Do::assign, ran, {number(1)}});
  out_->push_back({Do::if_, none, {std::move(goes_on)}, std::move(effects)});
  const Expr did_run{Op::variable, ran};
  return binary(op, op == Operator::both ? did_run : negation(did_run), std::move(right));
}

Expr Lowerer::truth(const Value& value) {
  if (value.is_known()) return value.expr;
  program_.guesses.push_back(
      {value.likely.value_or(0) != 0, value.search, doubt("this condition is unknown")});
  return {Op::guess, std::ssize(program_.guesses) - 1};
}

Value Lowerer::from_condition(const Expr& condition) const {
  if (!condition.holds(Op::guess)) return Value::of(condition);
  const bool is_negated = condition.op == Op::negation;
  const Expr& inner = is_negated ? condition.operands[0] : condition;
  if (inner.op != Op::guess) return {};
  const Guess& guess = program_.guesses[inner.id()];
  return {.likely = guess.value != is_negated, .search = guess.search};
}

Value Lowerer::prefix(const Node& node) {
  if (node.text == "!") return from_condition(negation(condition(node.part(0))));
  if (node.text == "sizeof") return size_of(node.part(0));
  if (node.text == "throw") {
    fail("it throws");
    return {};
  }
  Value operand = value(node.part(0));
  if (node.text == "BEGIN") flex_effect(Do::begin, {operand}, "BEGIN");
  if (node.text == "*") return pointee(operand);
  if (node.text == "+") return operand;
  if (node.text == "-") return combine(Operator::subtract, Value::of(number(0)), operand);
  if (node.text == "~") return combine(Operator::bit_xor, operand, Value::of(number(-1)));
  if (node.text != "&") return {};
  if (const Location& byte = operand.location; byte.kind == Location::Kind::byte)
    return {.sort = Sort::text, .expr = byte.at, .has_unsigned_bytes = byte.is_unsigned};
  if (operand.sort == Sort::row && operand.location.kind == Location::Kind::nowhere) return operand;
  return {.path = operand.path,
          .target = operand.location,
          .word = operand.sort == Sort::text ? std::optional(Expr{Op::text, text_region_})
                                             : operand.word,
          .owner = operand.owner,
          .search = operand.search};
}

/// `++` and `--`.
Value Lowerer::step(const Node& node) {
  const Value target = value(node.part(0));
  const Operator op = node.text == "++" ? Operator::add : Operator::subtract;
  const Value before = node.kind == c::Kind::postfix ? saved(target) : Value();
  overwrite(target, combine(op, target, Value::of(number(1))));
  return node.kind == c::Kind::postfix ? before : load(target.location);
}

Value Lowerer::binary_value(const Node& node) {
  if (is_logical(node)) return from_condition(logical(node));
  if (node.text == "/" && is_size_of(node.part(0)) && is_size_of(node.part(1))) {
    const Value array = constant(node.part(0).parts[0]);
    if (array.sort == Sort::row) return Value::of(number(tables_[array.table].rows));
  }
  const Value left = value(node.part(0));
  Value right = value(node.part(1));
  return node.text == "," ? right : combine(*c::find_operator(node.text), left, right);
}

Value Lowerer::combine(Operator op, const Value& left, const Value& right) {
  if (!left.is_known() || !right.is_known()) return unknown_result(op, left, right);
  if (left.sort == Sort::number && right.sort == Sort::number) return arithmetic(op, left, right);
  const bool are_texts = left.sort == Sort::text && right.sort == Sort::text;
  if (left.is_string || right.is_string) {
    if (are_texts && c::is_comparison(op)) {
      return Value::of(binary(op, call(Library::strcmp, {left.expr, right.expr}), number(0)));
    }
    if (op != Operator::add || right.sort != Sort::number) return {};
  }
  if (op == Operator::add && left.sort == Sort::number && right.sort != Sort::number) {
    return combine(op, right, left);
  }
  const bool moves =
      (op == Operator::add || op == Operator::subtract) && right.sort == Sort::number;
  const bool compares = (c::is_comparison(op) || op == Operator::subtract) &&
                        (left.sort == right.sort || left.expr.is(0) || right.expr.is(0));
  if (!moves && !compares) return {};
  return {.sort = moves ? left.sort : Sort::number,
          .expr = binary(op, left.expr, right.expr),
          .table = left.table,
          .has_unsigned_bytes = moves && left.has_unsigned_bytes};
}

Value Lowerer::assignment(const Node& node) {
  Value result = value(node.part(1));
  const Value target = value(node.part(0));
  if (node.text != "=") {
    const Operator op = *c::find_operator(node.text.substr(0, node.text.size() - 1));
    result = target.is_string ? Value() : combine(op, target, result);
  }
  overwrite(target, result);
  const bool is_kept = target.location.kind == Location::Kind::variable;
  const Value stored = is_kept ? load(target.location) : Value();
  return stored.is_known() && !result.expr.is_constant() ? stored : result;
}

Value Lowerer::conditional(const Node& node) {
  const Location result{Location::Kind::variable, add_variable("chosen")};
  Expr test = condition(node.part(0));
  if (test.is_constant()) return value(node.part(test.value != 0 ? 1 : 2));
  branch(
      std::move(test), [&] { assign(result, value(node.part(1))); },
      [&] { assign(result, value(node.part(2))); });
  return load(result);
}

Value Lowerer::cast(std::string_view type, Value operand) {
  const std::string full = resolved(type);
  if (full.find('*') != std::string::npos) return text_as(full, std::move(operand));
  if (has_word(full, "double float")) return {};
  if (operand.sort != Sort::number) return operand;
  if (is_int(full)) return Value::of(as_int(std::move(operand)));
  return Value::of(narrow(integer_type(full), std::move(operand.expr)),
                   has_word(full, "auto") ? operand.rank : rank_of(full));
}

Value Lowerer::size_of(const Node& operand) {
  if (operand.kind == c::Kind::string) return Value::of(number(std::ssize(operand.text) + 1));
  const Value measured = constant(&operand);
  if (measured.expr.op != Op::buffer) return {};
  return Value::of(number(program_.variables[measured.expr.id()].size));
}

/// Whatever variables it names may have changed.
Value Lowerer::unreadable(const Node& node) {
  const std::vector<std::string_view> words = split_at(node.text, " ");
  if (std::ranges::any_of(words, [](auto word) { return c::is_one_of(word, effect_words); })) {
    emit(Do::doubt, doubt("this code could not be read, and is passed over"));
  }
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (c::is_one_of(words[i + 1], "= += -= ++ --")) assign(name(words[i]).location, {});
  }
  return {};
}

}  // namespace twinparse::workbench::effects
