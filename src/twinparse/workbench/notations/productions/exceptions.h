#pragma once

// Context-free languages are not closed under exceptions, so `a - b` is exact only where both sides
// are *lists*: choices, directly or through rules, between single characters and literals.

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "twinparse/workbench/notations/productions/productions.h"

namespace twinparse::workbench::ebnf {

struct TextList {
  CharacterSet characters{};
  std::set<std::string> words{};  ///< The texts that are not one character long.

  void add(const TextList& other);
  void remove(const TextList& other);
  bool operator==(const TextList&) const = default;
};

class ListFinder {
 public:
  /// The alternatives of the rule with a name; null if there is none.
  using Lookup = std::function<const std::vector<const Branch*>*(const std::string& name)>;

  explicit ListFinder(Lookup branches_of) : branches_of_(std::move(branches_of)) {}

  /// Nothing if the element is no list. Prose counts as the characters that it seems to describe.
  std::optional<TextList> list_of(const Element& element);

 private:
  std::optional<TextList> find(const Element& element);
  std::optional<TextList> list_of_rule(const std::string& name);

  Lookup branches_of_;
  std::map<const void*, std::optional<TextList>> known_;
  std::size_t depth_ = 0;
};

}  // namespace twinparse::workbench::ebnf
