#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

namespace twinparse::semantics::functional {

/// A type of f, as a number. Equal types have equal numbers, however deep they are.
enum class Type : std::uint32_t {
  unknown,  ///< Of an expression with an error. It fits everywhere, so that one fault is one error.
  integer,
  boolean,
  first_arrow,
};

/// Gives function types their numbers.
class Types {
 public:
  struct Arrow {
    Type from;
    Type to;
  };

  static bool is_arrow(Type type) { return type >= Type::first_arrow; }

  Type arrow(Type from, Type to);
  Arrow parts_of(Type arrow) const;

  /// With no more brackets than needed, and cut with "..." after about `width` characters.
  std::string to_string(Type type, std::size_t width = std::string::npos) const;

 private:
  std::vector<Arrow> arrows_;
  std::unordered_map<std::uint64_t, Type> numbers_;
};

}  // namespace twinparse::semantics::functional
