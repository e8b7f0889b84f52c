#include "twinparse/crosscheck/spelling/old/c_code.h"

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"

namespace twinparse::workbench::old {
namespace {

/// A literal that is never closed ends with its line, as in Flex.
std::size_t literal_length(std::string_view code) {
  std::size_t end = 1;
  while (end < code.size() && code[end] != code[0] && code[end] != '\n') {
    end += code[end] == '\\' ? 2U : 1U;
  }
  return end < code.size() && code[end] == code[0] ? end + 1 : end;
}

std::size_t word_length(std::string_view code) {
  if (code.starts_with("//")) return code.find('\n');
  if (code.starts_with("/*")) {
    return std::min(code.find("*/", 2), code.size()) + 2;
  }
  if (code[0] == '"' || code[0] == '\'') return literal_length(code);
  const auto name = std::ranges::find_if_not(code, ascii::is_in_name) - code.begin();
  return std::max<std::size_t>(1, static_cast<std::size_t>(name));
}

/// For each opening bracket the index of its closer; for any other word, the number of words.
std::vector<std::size_t> match_brackets(const CWords& words) {
  std::vector<std::size_t> closers(words.size(), words.size());
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] == "(" || words[i] == "{") {
      open.push_back(i);
    } else if ((words[i] == ")" || words[i] == "}") && !open.empty()) {
      closers[open.back()] = i;
      open.pop_back();
    }
  }
  return closers;
}

void find_functions(const CWords& words, CHelpers& helpers) {
  const std::vector<std::size_t> closers = match_brackets(words);
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    const std::size_t body = closers[i + 1] + 1;
    if (is_c_name(words[i]) && words[i + 1] == "(" && body < words.size() && words[body] == "{") {
      const auto at = [&](std::size_t index) {
        return words.begin() + static_cast<std::ptrdiff_t>(index);
      };
      helpers.functions.try_emplace(words[i], at(body), at(closers[body]));
      i = closers[body];
    }
  }
}

/// Takes a line off the front of `code`, with the lines that backslashes join to it.
std::string_view take_logical_line(std::string_view& code) {
  std::size_t end = code.find('\n');
  while (end != std::string_view::npos && end > 0 && code[end - 1] == '\\') {
    end = code.find('\n', end + 1);
  }
  const std::string_view line = code.substr(0, end);
  code.remove_prefix(std::min(line.size() + 1, code.size()));
  return line;
}

}  // namespace

std::string_view take_c_word(std::string_view& code) {
  const std::string_view word = code.substr(0, word_length(code));
  code.remove_prefix(word.size());
  return word;
}

CWords split_c_words(std::string_view code) {
  CWords words;
  while (!code.empty()) {
    const std::string_view word = take_c_word(code);
    if (!trim(word).empty() && !word.starts_with("//") && !word.starts_with("/*")) {
      words.push_back(word);
    }
  }
  return words;
}

bool is_c_name(std::string_view word) { return !word.empty() && ascii::starts_name(word[0]); }

CHelpers find_c_helpers(std::string_view code) {
  CHelpers helpers;
  find_functions(split_c_words(code), helpers);
  for (const std::string_view keyword : {"if", "for", "while", "switch"}) {
    helpers.functions.erase(keyword);
  }
  while (!code.empty()) {
    const CWords words = split_c_words(take_logical_line(code));
    if (words.size() > 2 && words[0] == "#" && words[1] == "define") {
      helpers.macros.try_emplace(words[2], words.begin() + 3, words.end());
    }
  }
  return helpers;
}

}  // namespace twinparse::workbench::old
