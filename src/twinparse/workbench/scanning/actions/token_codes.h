#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The numbers by which a scanner's C code knows the terminals, and their names there.
class TokenCodes {
 public:
  static constexpr std::int64_t error_code = 256;      ///< `YYerror`
  static constexpr std::int64_t undefined_code = 257;  ///< `YYUNDEF`

  struct Terminal {
    std::int64_t code = -1;
    std::string name{};     ///< as reports call it
    std::string c_name{};   ///< with the prefix; empty for a character
    std::string literal{};  ///< only if the notation has no names for literals
    bool is_used = false;   ///< by some rule of the grammar
    /// How much its name is like `ID`: 0 for not at all, 1 for a number, and 5 at most.
    int ordinariness = 0;
    /// Terminals that a filter between scanner and parser may make of it, such as `NOT_LA`.
    std::vector<SymbolId> variants{};
    std::vector<SymbolId> followers{};  ///< of a variant: the terminals right after it in rules
  };

  TokenCodes() = default;
  /// `words` are all the names in the scanner's code, which show the prefix of its tokens.
  TokenCodes(const Grammar& grammar, const std::set<std::string_view>& words);

  /// The code for `NUM`, `TOK_NUM`, `token::NUM`, `make_NUM`, `YYEOF` and their like.
  [[nodiscard]] std::optional<std::int64_t> code_of(std::string_view name) const;
  /// `no_symbol` if the grammar has none with this code.
  [[nodiscard]] SymbolId terminal_of(std::int64_t code) const {
    if (code >= 0 && code < std::ssize(by_small_code_))
      return by_small_code_[static_cast<std::size_t>(code)];
    const auto found = by_large_code_.find(code);
    return found == by_large_code_.end() ? no_symbol : found->second;
  }
  /// By symbol. A symbol that is no terminal has no code.
  [[nodiscard]] const std::vector<Terminal>& terminals() const { return terminals_; }
  /// Whether no parser can accept this code. The end of the input is no such code.
  [[nodiscard]] bool is_error(std::int64_t code) const;
  [[nodiscard]] int ordinariness(std::int64_t code) const;

 private:
  void find_prefix(const std::set<std::string_view>& words);
  void find_variants(const Grammar& grammar, const std::set<std::string_view>& words);
  [[nodiscard]] std::optional<std::int64_t> code_of_bare(std::string_view name) const;

  std::vector<Terminal> terminals_;
  std::vector<SymbolId> by_small_code_;
  std::map<std::int64_t, SymbolId> by_large_code_;
  std::map<std::string, SymbolId, std::less<>> by_name_;  ///< without the prefix
  std::string prefix_;
};

}  // namespace twinparse::workbench
