#pragma once

#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "twinparse/workbench/c_code/syntax.h"

namespace twinparse::workbench::c {

/// One name of a declaration.
struct Declared {
  std::string_view type{};
  const Node* declarator = nullptr;  ///< null for a parameter without a name
};

struct Function {
  std::string_view name{};  ///< without its class or namespace
  Span place{};
  bool is_qualified = false;
  std::vector<Declared> parameters{};
  const Node* body = nullptr;
  std::string_view type{};  ///< of its result; empty if that is a template's
};

/// What a file defines outside its functions. Namespaces are ignored.
struct Unit {
  std::multimap<std::string_view, Function> functions{};
  std::map<std::string_view, Declared> variables{};
  std::set<std::string_view> ambiguous_variables{};  ///< defined in several namespaces
  bool has_namespaces = false;

  /// Adds the definitions in tokens whose macros have been expanded.
  void read(TokenSpan tokens, Store& store);
};

}  // namespace twinparse::workbench::c
