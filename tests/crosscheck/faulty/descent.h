#pragma once

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <string>
#include <vector>

#include "crosscheck/faulty/faults.h"
#include "twinparse/support/text.h"

namespace twinparse::testing {

/// What the two faulty parsers share. Their trees are S-expressions.
class Descent {
 public:
  Descent(std::string_view text, Fault fault)
      : words_(twinparse::split_at(text, twinparse::blanks)), fault_(fault) {}
  virtual ~Descent() = default;

  crosscheck::Verdict run() {
    try {
      Tree tree = sentence();
      if (!has(trailing_text)) require("");
      return crosscheck::Verdict::accept(std::move(tree));
    } catch (const crosscheck::Verdict& verdict) {
      return verdict;
    }
  }

 protected:
  using enum Fault;
  using Tree = std::string;
  using Words = std::initializer_list<std::string_view>;

  virtual Tree sentence() = 0;

  bool has(Fault fault) const { return fault_ == fault; }

  /// Empty at the end.
  std::string_view peek(std::size_t ahead = 0) const {
    return next_ + ahead < words_.size() ? words_[next_ + ahead] : "";
  }
  bool is_at(Words words) const { return std::ranges::count(words, peek()) != 0; }
  bool starts_with_one_of(std::string_view characters) const {
    return peek().find_first_of(characters) == 0;
  }
  bool is_at_name(Words keywords) const {
    return !peek().empty() && std::isalpha(peek().front()) != 0 && !is_at(keywords);
  }

  Tree take() {
    constexpr std::size_t patience = 1000;
    if (++next_ > words_.size() + patience)
      throw crosscheck::Verdict{crosscheck::Verdict::Status::hung};
    return next_ <= words_.size() ? Tree(words_[next_ - 1]) : "";
  }
  bool accept(std::string_view word) {
    if (peek() != word) return false;
    take();
    return true;
  }
  void require(std::string_view word) {
    if (!accept(word)) refuse();
  }
  [[noreturn]] void refuse() const {
    throw crosscheck::Verdict::reject("unexpected '" + std::string(peek()) + "'");
  }

  static Tree node(const std::vector<Tree>& parts) {
    return '(' + twinparse::joined(parts, " ") + ')';
  }

  /// `operand { operator operand }`, or with `[ ]` if it may not chain.
  template <class Operand>
  Tree chain(Words operators, Operand operand, bool may_chain = true) {
    Tree left = operand();
    for (bool is_first = true; is_at(operators) && (is_first || may_chain); is_first = false) {
      left = node({take(), left, operand()});
    }
    return left;
  }

 private:
  std::vector<std::string_view> words_;
  std::size_t next_ = 0;
  Fault fault_;
};

}  // namespace twinparse::testing
