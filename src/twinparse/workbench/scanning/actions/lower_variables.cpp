#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

/// Flex, Bison or C's library changes these behind an action's back.
bool is_volatile(std::string_view path) {
  return c::is_one_of(path.substr(0, path.find_first_of(".*")),
                      "errno yylval yylloc yylineno yyin yyout YY_CURRENT_BUFFER");
}

/// `{}` or `{0}`.
bool is_zero_list(const c::Node& node) {
  return node.kind == c::Kind::list &&
         std::ranges::all_of(node.parts, [](const c::Node* item) { return item->text == "0"; });
}

/// Whether `path` is in a struct of the file's own, and nothing gives it a first value.
bool starts_at_zero(const ScannerCode& code, std::string_view path) {
  const auto root = code.unit.variables.find(path.substr(0, path.find('.')));
  if (root == code.unit.variables.end() || c::is_one_of("extern", root->second.type)) return false;
  const c::Node& declarator = *root->second.declarator;
  if (declarator.stars > 0) return false;
  if (declarator.parts[0] != nullptr && !is_zero_list(declarator.part(0))) return false;
  return std::ranges::none_of(split_at(path, "."), [&](std::string_view field) {
    const auto member = code.store.members.find(field);
    return member != code.store.members.end() && member->second.is_initialized;
  });
}

}  // namespace

Value Lowerer::name(std::string_view name) {
  const auto bound = [&](const Binding& binding) {
    if (binding.variable != none) return load(binding.variable);
    const Location& location = binding.value.location;
    return location.kind == Location::Kind::nowhere ? binding.value : load(location);
  };
  for (auto scope = frame_->scopes.rbegin(); scope != frame_->scopes.rend(); ++scope) {
    if (const auto found = scope->find(name); found != scope->end()) return bound(found->second);
  }
  if (auto known = built_in(name)) return std::move(*known);
  const auto& variables = in_.code.unit.variables;
  if (const auto global = variables.find(c::last_name(name)); global != variables.end()) {
    if (in_.code.unit.ambiguous_variables.contains(global->first)) {
      emit(Do::doubt,
           doubt(fmt::format("several namespaces have a variable {}; they are taken to be one",
                             global->first)));
    }
    return bound(declare_static(global->second, std::string(global->first)));
  }
  if (const auto code = in_.codes.code_of(name)) {
    after_.named_codes.insert(*code);
    return Value::of({Op::terminal, *code});
  }
  const auto& enumerators = in_.code.store.enumerators;
  if (const auto found = enumerators.find(c::last_name(name)); found != enumerators.end()) {
    return Value::of(number(found->second));
  }
  if (name == "EOF") return Value::of(number(-1));
  if (c::is_one_of(name, "true TRUE")) return Value::of(number(1));
  if (c::is_one_of(name, "false FALSE NULL nullptr YY_NULL")) return Value::of(number(0));
  return named_variable(std::string(name));
}

std::optional<Value> Lowerer::built_in(std::string_view name) {
  const std::string& prefix = in_.file.prefix;
  const std::string_view unprefixed = name.starts_with(prefix) ? name.substr(prefix.size()) : "";
  if (name == "yytext" || unprefixed == "text")
    return Value::of(Sort::text, {Op::text, text_region_});
  if (name == "yyleng" || unprefixed == "leng") return Value::of({Op::length});
  if (name == "YY_START" || name == "YYSTATE") return Value::of({Op::start});
  if (name == "REJECT") {
    emit(Do::reject);
    return Value();
  }
  // Since no include is followed, the buffer that was popped was the only one.
  if (name == "YY_CURRENT_BUFFER" && has_popped_buffer_ && rule_ != nullptr &&
      rule_->is_end_of_file)
    return Value::of(number(0));
  if (name == "YY_BREAK") leave(frame_->end);
  const auto& conditions = in_.file.conditions;
  const auto found = std::ranges::find(conditions, name, &StartCondition::name);
  if (found == conditions.end()) return std::nullopt;
  return Value::of({Op::condition, found - conditions.begin()});
}

Value Lowerer::member(const Value& object, std::string_view field) {
  if (object.sort == Sort::row) {
    const Table& table = tables_[object.table];
    const auto column = table.columns.find(field);
    if (column == table.columns.end()) return {.owner = table.name};
    if (details_[column->second].sort == Sort::text) after_.followed_tables.insert(table.name);
    return load({Location::Kind::element, column->second,
                 binary(c::Operator::subtract, object.expr, number(1))});
  }
  if (object.path.empty()) return object.derived();
  if (object.path == "this") return name(field);
  return named_variable(object.path + '.' + std::string(field));
}

Value Lowerer::pointee(const Value& pointer) {
  if (pointer.sort == Sort::text)
    return load({Location::Kind::byte, none, pointer.expr, pointer.has_unsigned_bytes});
  if (pointer.sort == Sort::row) {
    if (tables_[pointer.table].columns.contains("")) return member(pointer, "");
    return {Sort::row, pointer.expr, pointer.table};
  }
  if (pointer.target.kind != Location::Kind::nowhere) return load(pointer.target);
  if (pointer.path.empty()) return pointer.derived();
  Value result = named_variable(pointer.path + '*');
  if (!result.is_known()) result.path = pointer.path;
  return result;
}

/// A variable that the file does not declare, or a member of one.
Value Lowerer::named_variable(const std::string& path) {
  if (is_volatile(path)) return {.path = path};
  const auto [entry, is_new] = statics_.try_emplace(path);
  if (is_new) {
    const std::size_t last_dot = path.rfind('.');
    const std::string_view field = std::string_view(path).substr(last_dot + 1);
    const auto& globals = in_.code.unit.variables;
    const bool is_own = starts_at_zero(in_.code, path);
    const Id variable = entry->second.variable = add_variable(field);
    if (last_dot != std::string::npos) type_member(variable, field);
    make_persistent(variable, path, is_own, false);
    // A member that copies an option is likely to be named after it.
    if (const auto option = globals.find(field); option != globals.end() && !is_own) {
      const Value first = constant(option->second.declarator->parts[0]);
      if (first.is_known() && first.expr.is_constant())
        details_[variable].likely = first.expr.value;
    }
  }
  return load(entry->second.variable);
}

Value Lowerer::load(const Location& location) {
  if (location.kind == Location::Kind::nowhere) return {};
  if (location.kind == Location::Kind::byte) {
    const Type type = location.is_unsigned ? Type::byte : Type::signed_byte;
    return {.sort = Sort::number,
            .expr = narrow(type, unary(Op::byte, 0, location.at)),
            .location = location};
  }
  const Id id = location.variable;
  const Detail& detail = details_[id];
  const auto change = flow_.changes.find(id);
  Value result;
  if (change != flow_.changes.end() && change->second != nullptr) {
    result = *change->second;
  } else if (change == flow_.changes.end() && detail.starts_unknown) {
    result = {.path = detail.key, .likely = detail.likely};
  } else {
    const bool is_element = location.kind == Location::Kind::element;
    result = {detail.sort == Sort::unknown ? Sort::number : detail.sort,
              is_element ? unary(Op::element, id, location.at) : Expr{Op::variable, id},
              detail.table, detail.is_string};
    result.rank = detail.rank;
    result.has_unsigned_bytes = detail.has_unsigned_bytes;
  }
  result.location = location;
  return result;
}

void Lowerer::assign(const Location& location, Value value) {
  if (location.kind == Location::Kind::nowhere || !flow_.is_reached) return;
  if (location.kind == Location::Kind::byte) {
    if (value.sort == Sort::number)
      return emit(Do::store, none, {location.at, std::move(value.expr)});
    return emit(Do::spoil, doubt("what this writes into the text is unknown"), {location.at});
  }
  const Id id = location.variable;
  const bool is_known = value.is_known() && adopts(id, value);
  Detail& detail = details_[id];
  const Variable& variable = program_.variables[id];
  detail.is_fresh = false;
  if (!detail.key.empty()) {
    Fact& fact = after_.variables[detail.key];
    const std::int64_t first = variable.initial.empty() ? 0 : variable.initial[0].value;
    fact.is_assigned = true;
    fact.may_be_unknown |= !is_known || detail.sort == Sort::row;
    fact.may_change |= !is_known || !value.expr.is(first);
    if (detail.sort == Sort::text) fact.sort = Sort::text;
    fact.has_unsigned_bytes |= detail.has_unsigned_bytes;
  }
  if (!is_known) {
    // A pointer stands for what it points at, but the copy of a struct must not.
    if (value.is_known() || detail.is_struct) value = {};
    return set_flow(id, &value);
  }
  if (detail.is_string && value.expr.op != Op::literal)
    value.expr = call(Library::strdup, {value.expr});
  if (detail.is_int) value.expr = as_int(value);
  std::vector<Expr> operands{in_bits(detail.bits, narrow(variable.type, std::move(value.expr)))};
  if (location.kind == Location::Kind::element) {
    operands.push_back(location.at);
  } else {
    set_flow(id, nullptr);
  }
  emit(Do::assign, id, std::move(operands));
}

/// Whether the variable can hold the value. The first that is not 0 fixes its sort.
bool Lowerer::adopts(Id variable, const Value& value) {
  Detail& detail = details_[variable];
  if (value.sort == Sort::number && value.expr.is(0)) return !detail.is_string;
  if (detail.sort == Sort::unknown) {
    detail.sort = value.sort;
    detail.table = value.table;
    detail.is_string = value.is_string;
    detail.has_unsigned_bytes |= value.has_unsigned_bytes;
    if (value.sort == Sort::text) program_.variables[variable].type = Type::text;
  }
  return detail.sort == value.sort && (value.sort != Sort::row || detail.table == value.table);
}

void Lowerer::set_flow(Id variable, const Value* unknown) {
  if (unknown != nullptr) {
    flow_.changes[variable] = std::make_shared<Value>(*unknown);
  } else if (details_[variable].starts_unknown) {
    flow_.changes[variable] = nullptr;
  } else {
    flow_.changes.erase(variable);
  }
}

Id Lowerer::add_variable(std::string_view name, Type type) {
  program_.variables.push_back({std::string(name), type});
  details_.push_back({.sort = type == Type::text ? Sort::text : Sort::unknown});
  return static_cast<Id>(details_.size() - 1);
}

/// The value as it is at this point, whatever changes later.
Value Lowerer::saved(Value value) {
  value.location = {};
  if (!value.is_known() || value.expr.is_constant()) return value;
  const Id copy = add_variable("was");
  details_[copy].rank = value.rank;
  assign({Location::Kind::variable, copy}, std::move(value));
  return load(copy);
}

}  // namespace twinparse::workbench::effects
