#pragma once

#include <twinparse/syntax/tree_builder.h>

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

// Filters such as `size > 10 and not kind in [draft, 7]`. This is all that the two parsers share.
namespace filter {

using twinparse::Phrase;
using twinparse::Tree;

/// The kinds of node, and in the same order how each is printed.
namespace kind {
using twinparse::Kind;
inline constexpr Kind name{0}, number{1}, either{2}, both{3}, negation{4}, equal{5}, less{6},
    greater{7}, member{8};
}  // namespace kind

inline constexpr auto labels = std::to_array<twinparse::KindLabel>(
    {{"name", true}, {"number", true}, {"or"}, {"and"}, {"not"}, {"="}, {"<"}, {">"}, {"in"}});

struct SyntaxError : std::runtime_error {
  explicit SyntaxError(std::uint32_t at, const std::string& problem = "syntax error")
      : std::runtime_error(problem + " at byte " + std::to_string(at)), offset(at) {}

  std::uint32_t offset;
};

/// Both throw SyntaxError.
Tree parse_with_bison(std::string_view text);
Tree parse_by_hand(std::string_view text);

}  // namespace filter
