#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace twinparse::utf8 {

constexpr bool is_continuation(char byte) { return (byte & 0xC0) == 0x80; }

/// The length of the well-formed character that `bytes` starts with, or 0 if there is none.
std::size_t valid_length(std::string_view bytes);

/// The first character of well-formed, non-empty text.
char32_t first_code_point(std::string_view text);

/// The characters of well-formed text.
std::u32string code_points(std::string_view text);

/// Unicode's spaces and line separators, with the spaces that have no width.
bool is_white_space(char32_t code_point);

std::string encode(char32_t code_point);

std::size_t count_characters(std::string_view text);

/// Changes A to Z only, whatever the locale.
std::string ascii_lower_case(std::string_view text);

/// At most the first, or the last, `count` characters.
std::string_view first_characters(std::string_view text, std::size_t count);
std::string_view last_characters(std::string_view text, std::size_t count);

/// Text that is safe on one line of a terminal: each control character but the tab, and each
/// character that reorders text, becomes one visible character.
std::string visible(std::string_view text);

/// `visible` text, cut to `count` characters and marked with "..." if there was more.
std::string excerpt(std::string_view text, std::size_t count = 40);

/// An excerpt in quotation marks: users' text of any length, fit for a message.
std::string quote(std::string_view text);

}  // namespace twinparse::utf8
