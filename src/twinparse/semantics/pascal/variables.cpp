#include "twinparse/semantics/pascal/variables.h"

#include <algorithm>
#include <array>

#include "twinparse/semantics/core/failure.h"

namespace twinparse::semantics::pascal {
namespace {

/// 0 if it is no integer type.
std::uint32_t bits_of_type(std::string_view name) {
  const std::string type = utf8::ascii_lower_case(name);
  return type == "integer" ? 16 : type == "longint" ? 32 : type == "int64" ? word_bits : 0;
}

}  // namespace

std::string describe_unknown(std::string_view name, std::string_view fault) {
  constexpr auto predefined = std::to_array<std::string_view>(
      {"maxint", "maxlongint", "pi", "eof", "eoln", "random", "readkey", "keypressed", "nil"});
  if (std::ranges::count(predefined, utf8::ascii_lower_case(name)) != 0) {
    return "this subset of Pascal lacks " + quote(name);
  }
  return "the variable " + quote(name) + " " + std::string(fault);
}

Variables::Variables(NumberedTree tree, DiagnosticList& errors)
    : tree_(tree), by_node_(tree.size()) {
  for (const NodeView part : tree.root().children()) {
    if (part.kind() == Kind::var) declare(part, errors);
  }
  declared_count_ = count();
  const std::uint32_t statement = tree.size() - 2;
  for (std::uint32_t number = tree.first_leaf(statement); number < statement; ++number) {
    const NodeView node = tree[number];
    if (node.kind() == Kind::name && mention(node) && are_declared()) {
      errors.add(error_at(node, describe_unknown(node.text(), "is not declared")));
    }
  }
}

void Variables::declare(NodeView group, DiagnosticList& errors) {
  std::vector<NodeView> names = group.children();
  const NodeView type = names.back();
  names.pop_back();
  for (const NodeView name : names) {
    if (mention(name)) continue;
    Diagnostic error = error_at(name, "the variable " + quote(name.text()) + " is declared twice");
    error.notes.push_back({first_mentions_[number_of(name)].span(), "it is first declared here"});
    errors.add(std::move(error));
  }
  const std::uint32_t bits = bits_of_type(type.text());
  bits_.resize(count(), bits);
  if (bits == 0) {
    errors.add(error_at(type, "the type " + quote(type.text()) +
                                  " is not supported: this subset has integer, longint and int64"));
  }
}

bool Variables::mention(NodeView name) {
  const auto [entry, is_new] = by_name_.try_emplace(utf8::ascii_lower_case(name.text()), count());
  by_node_[tree_.number_of(name)] = entry->second;
  if (is_new) first_mentions_.push_back(name);
  return is_new;
}

std::optional<std::uint32_t> Variables::find(std::string_view name) const {
  const auto found = by_name_.find(utf8::ascii_lower_case(name));
  return found == by_name_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> Variables::names_from(std::uint32_t first) const {
  std::vector<std::string> names;
  for (const NodeView name : std::span(first_mentions_).subspan(first)) {
    names.emplace_back(name.text());
  }
  return names;
}

}  // namespace twinparse::semantics::pascal
