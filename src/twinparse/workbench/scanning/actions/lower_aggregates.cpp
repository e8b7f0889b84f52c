// Each member of a struct is a variable of its own, so what changes a whole struct or array must
// reach them all. Where that is not followed they are *spoiled*: that raises a doubt when it is
// run, but only if they decide some token.
#include <fmt/core.h>

#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

constexpr std::string_view writes_memory = "memset zero memcpy memmove bcopy fill swap";

}  // namespace

void Lowerer::type_member(Id variable, std::string_view field) {
  const auto found = in_.code.store.members.find(field);
  if (found == in_.code.store.members.end()) return;
  const std::string type = resolved(found->second.type);
  if (type.find('*') != std::string::npos) return;
  program_.variables[variable].type = integer_type(type);
  const std::int64_t bits = found->second.bits;
  if (bits <= 0 || bits >= 32) return type_number(variable, type);
  const bool is_signed =
      has_word(type, "signed int short long char int8_t int16_t int32_t int64_t") &&
      !has_word(type, "unsigned");
  details_[variable].bits = is_signed ? -bits : bits;
}

/// Those that actions set and that are followed, at any depth.
std::vector<Id> Lowerer::members_of(std::string_view path) {
  std::vector<Id> members;
  if (path.ends_with('*')) path.remove_suffix(1);
  if (path.empty()) return members;
  const std::string start = std::string(path) + '.';
  for (auto fact = before_.variables.lower_bound(start);
       fact != before_.variables.end() && fact->first.starts_with(start); ++fact) {
    ++work_;
    if (!fact->second.may_be_unknown)
      members.push_back(named_variable(fact->first).location.variable);
  }
  return members;
}

void Lowerer::spoil(const std::vector<Id>& variables, const std::string& message) {
  for (const Id variable : variables)
    emit(Do::spoil, doubt(message), {Expr{Op::variable, variable}});
}

/// An assignment, which also changes the members of its target, and its neighbours in a union.
void Lowerer::overwrite(const Value& target, Value value) {
  const Location& location = target.location;
  const std::string path = location.kind == Location::Kind::variable
                               ? details_[location.variable].key
                           : location.kind == Location::Kind::nowhere ? target.path
                                                                      : "";
  std::vector<Id> others = members_of(path);
  const auto is_in_union = [&](std::string_view key, std::size_t dot) {
    key.remove_prefix(dot + 1);
    const auto found = in_.code.store.members.find(key.substr(0, key.find('.')));
    return found != in_.code.store.members.end() && found->second.is_in_union;
  };
  for (auto dot = path.find('.'); dot != std::string::npos; dot = path.find('.', dot + 1)) {
    if (!is_in_union(path, dot)) continue;
    const std::string own = path.substr(0, path.find('.', dot + 1)) + '.';
    for (const Id other : members_of(path.substr(0, dot))) {
      const std::string& key = details_[other].key;
      if (is_in_union(key, dot) && !(key + '.').starts_with(own)) others.push_back(other);
    }
  }
  spoil(others, "what this assignment does to the members of a struct or union is not followed");
  assign(location, std::move(value));
}

/// `memset(x, 0, sizeof x)` and `bzero`, on a whole struct or array.
bool Lowerer::clears(const Node& call, std::string_view name, const Values& arguments) {
  const bool sets_zero =
      name == "memset" ? arguments.size() == 3 && arguments[1].is_known() && arguments[1].expr.is(0)
                       : name == "bzero" && arguments.size() == 2;
  const Node& size = *call.parts.back();
  if (!sets_zero || size.kind != c::Kind::prefix || size.text != "sizeof") return false;
  const Value& whole = arguments[0];
  if (whole.sort == Sort::row) {
    if (!whole.expr.is(1) || size.part(0).kind != c::Kind::name ||
        size.part(0).text != call.part(1).text)
      return false;
    for (const auto& [field, column] : tables_[whole.table].columns) clear_column(column);
    return true;
  }
  const std::vector<Id> members = members_of(whole.path);
  for (const Id member : members) assign({Location::Kind::variable, member}, Value::of(number(0)));
  return !members.empty();
}

/// `std::swap` of two variables, elements or bytes.
bool Lowerer::swaps(std::string_view name, const Values& arguments) {
  const auto has_place = [](const Value& each) {
    return each.location.kind != Location::Kind::nowhere;
  };
  if (name != "swap" || arguments.size() != 2 || !std::ranges::all_of(arguments, has_place))
    return false;
  Value first = saved(arguments[0]);
  overwrite(arguments[0], saved(arguments[1]));
  overwrite(arguments[1], std::move(first));
  return true;
}

void Lowerer::clear_column(Id column) {
  const Location cursor{Location::Kind::variable, add_variable("at")};
  const Expr at{Op::variable, cursor.variable};
  assign(cursor, Value::of(number(0)));
  loop([&](Id label) {
    branch(
        binary(c::Operator::at_least, at, number(program_.variables[column].size)),
        [&] { leave(label); }, [] {});
    assign({Location::Kind::element, column, at}, Value::of(number(0)));
    assign(cursor, Value::of(binary(c::Operator::add, at, number(1))));
  });
  // An element other than the first may start as something else than 0.
  if (program_.variables[column].initial.size() > 1)
    after_.variables[details_[column].key].may_change = true;
}

/// An unknown function may change a struct whose address it gets, and an array that is no constant.
void Lowerer::spoil_arguments(const Node& call, std::string_view name, const Values& arguments) {
  const std::string message = fmt::format("what {} does to this struct or array is not followed",
                                          name.empty() ? "the call" : name);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Value& argument = arguments[i];
    const bool is_written =
        mentions(name, writes_memory) && (i == 0 || mentions(name, "bcopy swap"));
    const bool is_address =
        call.part(i + 1).kind == c::Kind::prefix && call.part(i + 1).text == "&";
    if (is_written || is_address) spoil(members_of(argument.path), message);
    if (argument.target.kind == Location::Kind::element) spoil({argument.target.variable}, message);
    if (argument.sort != Sort::row) continue;
    for (const auto& [field, column] : tables_[argument.table].columns) {
      if (is_written || before_.variables.contains(details_[column].key)) spoil({column}, message);
    }
  }
}

}  // namespace twinparse::workbench::effects
