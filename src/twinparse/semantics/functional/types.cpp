#include "twinparse/semantics/functional/types.h"

namespace twinparse::semantics::functional {
namespace {

std::uint64_t number_of(Type type) { return static_cast<std::uint64_t>(type); }

}  // namespace

Type Types::arrow(Type from, Type to) {
  if (from == Type::unknown || to == Type::unknown) return Type::unknown;
  const auto fresh = static_cast<Type>(number_of(Type::first_arrow) + arrows_.size());
  const auto [entry, is_new] = numbers_.try_emplace(number_of(from) << 32 | number_of(to), fresh);
  if (is_new) arrows_.push_back({from, to});
  return entry->second;
}

Types::Arrow Types::parts_of(Type arrow) const {
  return arrows_[number_of(arrow) - number_of(Type::first_arrow)];
}

std::string Types::to_string(Type type, std::size_t width) const {
  std::string text;
  std::vector<Arrow> open;  // The arrows whose left side is being written.
  while (text.size() <= width) {
    if (is_arrow(type)) {
      open.push_back(parts_of(type));
      type = open.back().from;
      if (is_arrow(type)) text += '(';
      continue;
    }
    text += type == Type::integer ? "int" : "bool";
    if (open.empty()) return text;
    text += is_arrow(open.back().from) ? ") -> " : " -> ";
    type = open.back().to;
    open.pop_back();
  }
  return text + "...";
}

}  // namespace twinparse::semantics::functional
