#include "twinparse/workbench/reading/notation.h"

#include <algorithm>
#include <span>
#include <utility>

#include "twinparse/support/utf8.h"

namespace twinparse::workbench {
namespace {

template <class Value>
using Entry = std::pair<std::string_view, Value>;

constexpr Entry<Notation> by_name[] = {{"blackboard", Notation::blackboard},
                                       {"ebnf", Notation::quoted},
                                       {"iso", Notation::iso},
                                       {"w3c", Notation::w3c},
                                       {"abnf", Notation::abnf},
                                       {"happy", Notation::happy},
                                       {"bison", Notation::bison}};

constexpr Entry<Notation> by_extension[] = {
    {".y", Notation::bison},   {".yy", Notation::bison}, {".ypp", Notation::bison},
    {".yxx", Notation::bison}, {".ly", Notation::happy}, {".abnf", Notation::abnf},
    {".w3c", Notation::w3c},   {".iso", Notation::iso},  {".isoebnf", Notation::iso}};

constexpr Entry<std::string_view> tool_by_extension[] = {
    {".g4", "ANTLR"},  {".lark", "Lark"}, {".lemon", "Lemon"}, {".mly", "Menhir"}, {".peg", "PEG"},
    {".pegjs", "PEG"}, {".peggy", "PEG"}, {".pest", "PEG"},    {".leg", "PEG"}};

template <class Value>
std::optional<Value> look_up(std::span<const Entry<Value>> table, std::string_view key) {
  const auto found = std::ranges::find(table, key, &Entry<Value>::first);
  return found == table.end() ? std::nullopt : std::optional(found->second);
}

std::string extension_of(std::string_view path) {
  return utf8::ascii_lower_case(path.substr(std::min(path.rfind('.'), path.size())));
}

}  // namespace

std::vector<std::string> notation_names() {
  std::vector<std::string> names;
  for (const Entry<Notation>& entry : by_name) names.emplace_back(entry.first);
  return names;
}

std::optional<Notation> notation_named(std::string_view name) {
  return look_up<Notation>(by_name, name);
}

std::optional<Notation> notation_of_file(std::string_view path) {
  return look_up<Notation>(by_extension, extension_of(path));
}

std::optional<std::string_view> foreign_tool_of_file(std::string_view path) {
  return look_up<std::string_view>(tool_by_extension, extension_of(path));
}

}  // namespace twinparse::workbench
