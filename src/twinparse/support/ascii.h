#pragma once

/// Classes of characters that, unlike those of <cctype>, ignore the locale.
namespace twinparse::ascii {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_letter(char c) { return is_lower(c) || is_upper(c); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool starts_name(char c) { return is_letter(c) || c == '_'; }
constexpr bool is_in_name(char c) { return starts_name(c) || is_digit(c); }

}  // namespace twinparse::ascii
