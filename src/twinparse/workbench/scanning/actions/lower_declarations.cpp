#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

constexpr std::int64_t max_array_size = 100'000;
constexpr int max_typedef_depth = 32;

bool is_string_type(std::string_view type) { return has_word(type, "string string_view"); }

/// The initializer of `field`, which is the one at `index`, in the row `{a, b}` or `{.b = b}`.
const c::Node* cell_of(const c::Node& row, std::string_view field, std::size_t index) {
  if (row.kind != c::Kind::list) return &row;
  for (const c::Node* cell : row.parts) {
    if (cell->kind == c::Kind::designated && cell->text == field) return cell->parts[0];
  }
  const bool is_there = index < row.parts.size() && row.part(index).kind != c::Kind::designated;
  return is_there ? row.parts[index] : nullptr;
}

}  // namespace

std::string Lowerer::resolved(std::string_view type) const {
  const auto& typedefs = in_.code.store.typedefs;
  std::string result(type);
  for (int depth = 0; depth < max_typedef_depth; ++depth) {
    const std::vector<std::string_view> words = split_at(type, " *");
    const auto alias =
        std::ranges::find_if(words, [&](auto word) { return typedefs.contains(word); });
    // `typedef struct node* node` leads back to itself.
    if (alias == words.end() || typedefs.at(*alias) == type) break;
    type = typedefs.at(*alias);
    result.append(" ").append(type);
  }
  return result;
}

void Lowerer::declare(const Node& declaration) {
  if (has_word(declaration.text, "typedef extern")) return;
  for (const Node* declarator : declaration.parts) {
    const c::Declared declared{declaration.text, declarator};
    const Node* const first = declarator->parts[0];
    const std::string key =
        fmt::format("{}@{}", declarator->text, static_cast<const void*>(declarator));
    Binding binding;
    if (has_word(declaration.text, "static")) {
      binding = declare_static(declared, key);
    } else if (declarator->parts.size() > 1) {
      binding = declare_static(declared, key);
      if (binding.value.expr.op == Op::buffer && !(in_entry_ && frame_->function == nullptr)) {
        program_.variables[binding.value.expr.id()].is_persistent = false;
      }
    } else if (first != nullptr && first->kind == c::Kind::list &&
               is_string_type(declaration.text)) {
      Values arguments;
      for (const Node* argument : first->parts) arguments.push_back(value(*argument));
      binding = declare_local(declared,
                              library_call("string", arguments).value_or(unknown_call(arguments)));
    } else {
      binding = declare_local(declared, first ? std::optional(value(*first)) : std::nullopt);
    }
    frame_->scopes.back()[declarator->text] = std::move(binding);
  }
}

Lowerer::Binding Lowerer::declare_local(const c::Declared& declared,
                                        const std::optional<Value>& first) {
  const Node& declarator = *declared.declarator;
  const bool is_alias =
      first && (declarator.is_reference ? !has_word(declared.type, "const")
                                        : declarator.stars > 0 && !first->path.empty());
  const bool outlives_action = in_entry_ && frame_->function == nullptr;
  if (is_alias && (declarator.is_reference || outlives_action)) {
    Value alias = *first;
    if (!declarator.is_reference) alias.location = {};
    return {none, std::move(alias)};
  }
  if (has_word(declared.type, "float double")) return {};
  const Id variable = declare_scalar(declared);
  const Location location{Location::Kind::variable, variable};
  if (outlives_action) make_persistent(variable, fmt::format("{}@", declarator.text), true, true);
  if (first) {
    assign(location, *first);
  } else if (details_[variable].is_string) {
    assign(location, Value::of(Sort::text, literal("")));
  } else {
    details_[variable].is_fresh = true;
  }
  return {variable};
}

Id Lowerer::declare_scalar(const c::Declared& declared) {
  const std::string type = resolved(declared.type);
  const int stars = declared.declarator->stars + static_cast<int>(std::ranges::count(type, '*'));
  const bool is_string = stars == 0 && is_string_type(type);
  const bool is_text = is_string || (stars == 1 && has_word(type, "char"));
  const Id variable = add_variable(declared.declarator->text, is_text      ? Type::text
                                                              : stars == 0 ? integer_type(type)
                                                                           : Type::number);
  details_[variable].is_string = is_string;
  details_[variable].has_unsigned_bytes = stars == 1 && integer_type(type) == Type::byte;
  if (stars == 0) type_number(variable, type);
  details_[variable].is_struct = stars == 0 &&
                                 std::ranges::any_of(split_at(type, " "),
                                                     [&](std::string_view word) {
                                                       return in_.code.store.fields.contains(word);
                                                     }) &&
                                 !has_word(type, "enum");
  if (stars == 0 && has_word(type, "int char long short unsigned bool size_t")) {
    details_[variable].sort = Sort::number;
  }
  return variable;
}

void Lowerer::type_number(Id variable, std::string_view type) {
  details_[variable].rank = rank_of(type);
  details_[variable].is_int = is_int(type);
}

Lowerer::Binding Lowerer::declare_static(const c::Declared& declared, const std::string& key) {
  if (const auto found = statics_.find(key); found != statics_.end()) return found->second;
  Binding& binding = statics_[key] = {none, {.path = key}};
  const Node& declarator = *declared.declarator;
  if (declarator.parts.size() > 1) return binding = declare_array(declared, key);
  const bool is_empty_string =
      declarator.parts[0] == nullptr && declarator.stars == 0 && is_string_type(declared.type);
  const Value first =
      is_empty_string ? Value::of(Sort::text, literal("")) : constant(declarator.parts[0]);
  const bool is_literal =
      first.is_known() &&
      (first.expr.is_constant() || first.expr.op == Op::literal || first.expr.op == Op::buffer);
  const bool is_own = !has_word(declared.type, "extern");
  if (has_word(declared.type, "float double") || (is_own && !is_literal)) return binding;
  if (declarator.parts[0] != nullptr && declarator.stars == 0 &&
      has_word(declared.type, "const constexpr")) {
    binding.value = first;
    binding.value.is_string = is_string_type(declared.type);
    binding.value.rank = rank_of(resolved(declared.type));
    return binding;
  }
  const Id variable = declare_scalar(declared);
  if (adopts(variable, first))
    program_.variables[variable].initial = {narrow(program_.variables[variable].type, first.expr)};
  make_persistent(variable, key, is_own, has_word(declared.type, "static"));
  return binding = {variable};
}

Lowerer::Binding Lowerer::declare_array(const c::Declared& declared, const std::string& key) {
  const Node& declarator = *declared.declarator;
  const Node* const list = declarator.parts[0];
  const std::string type = resolved(declared.type);
  const bool is_listed = list != nullptr && list->kind == c::Kind::list;
  const Nodes rows = is_listed ? Nodes(list->parts) : Nodes();
  const Value bound = constant(declarator.parts[1]);
  const bool is_bounded = bound.sort == Sort::number && bound.expr.is_constant();
  // A bound from a header is taken to be ample.
  const std::int64_t size = !is_bounded           ? 4096
                            : declarator.parts[1] ? bound.expr.value
                                                  : std::ssize(rows);
  const Binding unknown{none, {.owner = std::string(declarator.text)}};
  if (declarator.parts.size() > 2 || has_word(type, "extern") || size < 0 || size > max_array_size)
    return unknown;
  work_ += static_cast<std::size_t>(size) / 16;
  if (declarator.stars == 0 && has_word(type, "char") && type.find('*') == std::string::npos &&
      (rows.empty() || (rows.size() == 1 && c::literal_number(*rows[0]) == 0))) {
    if (list != nullptr && !is_listed && !list->text.empty())
      return {none, text_as(type, constant(list))};
    if (in_.code.set_elsewhere.contains(key)) return unknown;
    const Id buffer = add_variable(declarator.text, Type::buffer);
    program_.variables[buffer].size = static_cast<std::uint32_t>(std::max<std::int64_t>(size, 1));
    program_.variables[buffer].is_persistent = true;
    return {none, text_as(type, Value::of(Sort::text, {Op::buffer, buffer}))};
  }
  Table table{std::string(declarator.text), is_bounded || !is_listed ? size : std::ssize(rows)};
  for (const std::string_view word : split_at(type, " *")) {
    const auto fields = in_.code.store.fields.find(word);
    if (fields != in_.code.store.fields.end() && declarator.stars == 0)
      table.fields = fields->second;
  }
  if (!table.fields.empty()) declare_fields(table, key, rows, size);
  const bool has_rows =
      std::ranges::any_of(rows, [](const Node* row) { return row->kind == c::Kind::list; });
  if (table.columns.empty() && has_rows) return unknown;
  if (table.columns.empty())
    table.columns[""] = declare_column(key, declarator.stars > 0 ? "" : type, rows, size);
  if (std::ranges::count(rows, "__included", &Node::text) > 0 || size == 0) return unknown;
  tables_.push_back(std::move(table));
  return {none, {Sort::row, number(1), static_cast<Id>(tables_.size() - 1)}};
}

/// Old C leaves out the braces around each row.
void Lowerer::declare_fields(Table& table, const std::string& key, Nodes rows, std::int64_t size) {
  const std::size_t width = table.fields.size();
  const bool is_flat = !rows.empty() && rows[0]->kind != c::Kind::list;
  if (is_flat && size == std::ssize(rows))
    table.rows = size = static_cast<std::int64_t>((rows.size() + width - 1) / width);
  for (std::size_t i = 0; i < width; ++i) {
    std::vector<const Node*> cells;
    for (std::size_t at = is_flat ? i : 0; at < rows.size(); at += is_flat ? width : 1) {
      cells.push_back(cell_of(*rows[at], table.fields[i], i));
    }
    table.columns[table.fields[i]] =
        declare_column(fmt::format("{}.{}", key, table.fields[i]), "", cells, size);
  }
}

Id Lowerer::declare_column(const std::string& key, std::string_view type, Nodes cells,
                           std::int64_t rows) {
  const std::string_view array = std::string_view(key).substr(0, key.find_first_of("@."));
  const std::size_t dot = key.find('.');
  const Id column =
      add_variable(std::string(array) + (dot == std::string::npos ? "" : '_' + key.substr(dot + 1)),
                   type.find('*') == std::string_view::npos ? integer_type(type) : Type::number);
  bool is_known = std::ssize(cells) <= rows;
  std::vector<Expr> initial;
  for (const Node* cell : cells) {
    const Value first = constant(cell);
    is_known = is_known && first.is_known() && first.sort != Sort::row &&
               (first.expr.is_constant() || first.expr.op == Op::literal) && adopts(column, first);
    initial.push_back(first.expr);
  }
  details_[column].is_string = is_string_type(type);
  type_number(column, type);
  program_.variables[column].size = static_cast<std::uint32_t>(rows);
  if (is_known) program_.variables[column].initial = std::move(initial);
  make_persistent(column, key, true, true);
  details_[column].starts_unknown |= !is_known || is_set_elsewhere(column, array);
  return column;
}

// A variable is followed if the actions change it. If they do not, it is a constant, or else an
// option or a flag of the parser's, which is unknown.
void Lowerer::make_persistent(Id variable, const std::string& key, bool is_own, bool is_private) {
  const auto found = before_.variables.find(key);
  const Fact fact = found == before_.variables.end() ? Fact() : found->second;
  Detail& detail = details_[variable];
  Variable& made = program_.variables[variable];
  detail.key = key;
  made.is_persistent = true;
  if (fact.sort == Sort::text && detail.sort == Sort::unknown) {
    detail.sort = Sort::text;
    detail.has_unsigned_bytes = fact.has_unsigned_bytes;
    made.type = Type::text;
  }
  const bool is_shared =
      key.find('@') == std::string::npos && is_set_elsewhere(variable, made.name);
  const bool is_plain = detail.sort != Sort::unknown || made.size > 0;
  const bool is_constant = is_own && is_private && !is_shared && is_plain;
  detail.starts_unknown = fact.may_be_unknown || (!fact.may_change && !is_constant);
  if (is_own && !made.initial.empty() && made.initial[0].is_constant())
    detail.likely = made.initial[0].value;
  made.is_shared = is_own && is_shared;
  if (made.is_shared) {
    made.doubt = doubt(fmt::format(
        "{} is also set by a function that no action calls, which is not followed", made.name));
  } else if (!is_own) {
    made.doubt =
        doubt(fmt::format("the first value of {} is unknown; it is taken to be 0", made.name));
  }
}

/// To anything but its first value, by a function that no action calls.
bool Lowerer::is_set_elsewhere(Id variable, std::string_view name) const {
  const Variable& made = program_.variables[variable];
  const std::int64_t first = made.initial.empty() ? 0 : made.initial[0].value;
  const auto [begin, end] = in_.code.set_elsewhere.equal_range(name);
  return std::any_of(begin, end, [&](const auto& entry) {
    if (entry.second == nullptr) return true;
    const std::string_view text = entry.second->text;
    if (c::is_one_of(text, "NULL nullptr false FALSE INITIAL")) return first != 0;
    return (c::is_one_of(text, "true TRUE") ? 1 : c::literal_number(*entry.second)) != first;
  });
}

/// The value of an initializer or a bound, without its effects. Where there is none it is 0.
Value Lowerer::constant(const Node* node) {
  if (node == nullptr) return Value::of(number(0));
  const Flow outer = std::exchange(flow_, {});
  Value result;
  collect([&] { result = value(*node); });
  flow_ = outer;
  result.location = {};
  return result;
}

}  // namespace twinparse::workbench::effects
