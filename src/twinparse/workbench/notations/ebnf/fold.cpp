#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/ebnf/syntax.h"

namespace twinparse::workbench::ebnf {
namespace {

/// Past Latin-1's signs, all is letters but the blocks of punctuation, arrows and operators.
bool is_foreign_letter(char32_t c) {
  const bool is_subscript = c >= 0x2070 && c <= 0x209F;
  const bool is_sign = (c >= 0x2000 && c <= 0x2BFF) || (c >= 0x3000 && c <= 0x303F);
  return is_subscript || (c >= 0xC0 && c != U'×' && c != U'÷' && !is_sign);
}

char fold_character(char32_t c) {
  switch (c) {
    case U'\n':
    case U'\r': return '\n';
    case U'\t':
    case U'\f':
    case 0xA0: return ' ';
    case U'→':
    case U'⟶': return folded::arrow;
    case U'“': return folded::opening_double_quote;
    case U'”': return folded::closing_double_quote;
    case U'‘': return folded::opening_single_quote;
    case U'’': return folded::closing_single_quote;
    case U'′': return folded::prime;
    case U'⟨': return '<';
    case U'⟩': return '>';
    default: break;
  }
  if (c < U' ' || (c >= 0x7F && c < 0xA0)) return folded::control;
  if (c < 0x7F) return static_cast<char>(c);
  return is_foreign_letter(c) ? folded::letter : folded::mark;
}

}  // namespace

FoldedText fold(std::string_view text) {
  FoldedText result;
  for (std::uint32_t offset = 0; offset < text.size(); ++offset) {
    if (utf8::is_continuation(text[offset])) continue;
    result.characters += fold_character(utf8::first_code_point(text.substr(offset)));
    result.offsets.push_back(offset);
  }
  result.offsets.push_back(static_cast<std::uint32_t>(text.size()));
  return result;
}

}  // namespace twinparse::workbench::ebnf
