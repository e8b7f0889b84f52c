#pragma once

#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "twinparse/workbench/c_code/syntax.h"

namespace twinparse::workbench::c {

/// Follows `#define`, `#undef` and `#if` through the pieces of code of one file, in their order.
/// A macro that the file does not define counts as undefined.
class Preprocessor {
 public:
  /// What `expand` throws if macros grow without bounds.
  struct TooLarge : std::exception {
    explicit TooLarge(Span use) : place(use) {}
    Span place;
  };
  static constexpr std::size_t max_tokens = 2'000'000;

  /// Code that an `#if` left out, on the word of a macro that the file does not define.
  struct LeftOut {
    std::string_view macro{};
    Span place{};  ///< of the directive
    Tokens tokens{};
  };

  explicit Preprocessor(Store& store) : store_(store) {}

  /// Lets `#include` find these tokens by the last part of `path`. No other file is read.
  void offer(std::string_view path, Tokens tokens);
  /// Makes `#define name` and `#undef name` do nothing.
  void protect(std::string_view name) { protected_.insert(name); }

  /// Makes `#define name NUMBER` do nothing.
  void keep_unnumbered(std::string_view name) { unnumbered_.insert(name); }

  Tokens expand(TokenSpan tokens);

  [[nodiscard]] bool is_defined(std::string_view name) const { return macros_.contains(name); }
  /// Where the macro was defined.
  [[nodiscard]] Span place_of(std::string_view name) const { return macros_.at(name).place; }
  [[nodiscard]] const std::vector<LeftOut>& left_out() const { return left_out_; }

 private:
  struct Macro {
    Span place{};
    bool has_parameters = false;
    bool is_variadic = false;
    std::vector<std::string_view> parameters{};
    Tokens body{};
  };

  struct Branch {
    bool is_active = false;
    bool is_decided = false;     ///< an earlier arm was taken, or the whole is left out
    std::string_view assumed{};  ///< a macro taken as undefined
    Span place{};
  };

  void run(TokenSpan tokens, Tokens& out);
  void obey(TokenSpan line, Tokens& out);
  void branch(std::string_view directive, TokenSpan rest, Span place);
  bool holds(TokenSpan condition, std::string_view& assumed);
  void define(TokenSpan line);
  void include(TokenSpan line, Tokens& out);
  void replace_macros(TokenSpan tokens, Tokens& out);
  bool take_arguments(const Macro& macro, Tokens& pending, std::vector<Tokens>& arguments);
  Tokens substitute(const Macro& macro, const std::vector<Tokens>& arguments);
  void paste(Tokens& left, TokenSpan right);
  [[nodiscard]] bool is_active() const { return branches_.empty() || branches_.back().is_active; }

  Store& store_;
  std::map<std::string_view, Macro> macros_;
  std::set<std::string_view> protected_;
  std::set<std::string_view> unnumbered_;
  std::multiset<std::string_view> in_use_;  ///< macros being expanded, and files being included
  std::map<std::string_view, Tokens> files_;
  std::vector<Branch> branches_;
  std::vector<LeftOut> left_out_;
  std::size_t work_ = 0;
  std::size_t depth_ = 0;
};

/// The part of a path after its last slash.
std::string_view file_name(std::string_view path);

}  // namespace twinparse::workbench::c
