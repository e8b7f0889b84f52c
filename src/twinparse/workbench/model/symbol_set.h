#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace twinparse::workbench {

/// Terminals and nonterminals share one range of numbers, from 0 to `Grammar::symbol_count()`.
using SymbolId = std::uint32_t;

/// A set of the symbols of one grammar. Sets that are combined must have the same capacity.
class SymbolSet {
 public:
  SymbolSet() = default;
  explicit SymbolSet(std::size_t symbol_count) : words_((symbol_count + bits - 1) / bits) {}

  [[nodiscard]] bool contains(SymbolId symbol) const {
    return symbol / bits < words_.size() && (words_[symbol / bits] & bit(symbol)) != 0;
  }

  /// Returns whether the symbol is new.
  bool insert(SymbolId symbol) {
    const bool is_new = !contains(symbol);
    words_[symbol / bits] |= bit(symbol);
    return is_new;
  }

  /// Returns whether any symbol is new.
  bool insert_all(const SymbolSet& other) {
    std::uint64_t added = 0;
    for (std::size_t i = 0; i < other.words_.size(); ++i) {
      added |= other.words_[i] & ~words_[i];
      words_[i] |= other.words_[i];
    }
    return added != 0;
  }

  /// The members, in increasing order.
  [[nodiscard]] std::vector<SymbolId> members() const {
    std::vector<SymbolId> result;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      for (std::uint64_t word = words_[i]; word != 0; word &= word - 1) {
        result.push_back(static_cast<SymbolId>(i * bits) +
                         static_cast<SymbolId>(std::countr_zero(word)));
      }
    }
    return result;
  }

  bool operator==(const SymbolSet&) const = default;

 private:
  static constexpr std::size_t bits = 64;
  static std::uint64_t bit(SymbolId symbol) { return std::uint64_t{1} << (symbol % bits); }

  std::vector<std::uint64_t> words_;
};

}  // namespace twinparse::workbench
