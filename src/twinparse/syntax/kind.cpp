#include "twinparse/syntax/kind.h"

#include <array>

namespace twinparse {
namespace {

// clang-format off
constexpr auto labels = std::to_array<KindLabel>({
  {"integer", true}, {"real", true}, {"name", true}, {"string", true}, {"boolean", true},
  {"type", true},
  {"+"}, {"-"}, {"*"}, {"/"}, {"^"}, {"div"}, {"mod"}, {"and"}, {"or"},
  {"<"}, {">"}, {"<="}, {">="}, {"="}, {"=="}, {"!="}, {"<>"},
  {"->"}, {"neg"}, {"pos"}, {"not"},
  {"let"}, {"call"}, {"if"}, {"fn"}, {"app"},
  {"program"}, {"var"}, {"block"}, {":="}, {"read"}, {"write"}, {"while"}, {"for"}, {"for-down"},
  {"A"}, {"B"}, {"C"}, {"T"},
  {"nil", true}, {"vararg", true},
  {"%"}, {"//"}, {".."}, {"&"}, {"|"}, {"~"}, {"<<"}, {">>"},
  {"~="}, {"len"}, {"bnot"},
  {"paren"}, {"index"}, {"field"}, {"method-call"}, {"function"}, {"table"},
  {"named-entry"}, {"keyed-entry"}, {"parameters"}, {"names"}, {"targets"}, {"attribute"},
  {"method"}, {"elseif"},
  {"assign"}, {"local"}, {"local-function"}, {"function-statement"}, {"do"}, {"repeat"}, {"for-in"},
  {"goto"}, {"label"}, {"break"}, {"return"},
});
// clang-format on
static_assert(labels.size() == static_cast<std::size_t>(Kind::return_statement) + 1);

}  // namespace

std::span<const KindLabel> builtin_labels() { return labels; }

std::string_view name_of(Kind kind) { return labels[static_cast<std::size_t>(kind)].name; }

}  // namespace twinparse
