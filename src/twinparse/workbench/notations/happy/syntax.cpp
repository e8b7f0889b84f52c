#include "twinparse/workbench/notations/happy/syntax.h"

#include <fmt/core.h>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/productions/document.h"

namespace twinparse::workbench::happy {

void Scan::advance(int length, bool starts_token) {
  const std::uint32_t begin = offset;
  offset += static_cast<std::uint32_t>(length);
  if (starts_token) token = {begin, offset};
}

void Scan::open_bracket() {
  if (++brackets <= static_cast<int>(max_expression_depth)) return;
  ebnf::pass_limit(
      source, token,
      fmt::format("brackets are nested past the limit of {} levels", max_expression_depth));
}

void Scan::fail(const std::string& message) const { throw GrammarError(source, {token, message}); }

void Scan::fail_at_character() const {
  const std::string_view character = utf8::first_characters(source.text().substr(token.begin), 1);
  const auto code = static_cast<std::uint32_t>(utf8::first_code_point(character));
  throw GrammarError(
      source, {{token.begin, token.begin + static_cast<std::uint32_t>(character.size())},
               code > ' ' && code < 0x7F ? "unexpected " + utf8::quote(character)
                                         : fmt::format("unexpected character U+{:04X}", code)});
}

}  // namespace twinparse::workbench::happy
