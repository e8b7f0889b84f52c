#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/productions/syntax.h"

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
    case U'\r':
    case 0x85:
    case 0x2028:
    case 0x2029: return '\n';
    case U'∣':
    case U'│':
    case U'｜': return '|';
    case U'←': return folded::left_arrow;
    case U'∗': return '*';
    case U'−':
    case U'–':
    case U'—': return folded::minus;
    case U'…':
    case U'⋯': return folded::ellipsis;
    case U'⇒':
    case U'⟹':
    case U'≔':
    case U'⩴': return folded::double_arrow;
    case U'→':
    case U'⟶': return folded::arrow;
    case U'“': return folded::opening_double_quote;
    case U'”': return folded::closing_double_quote;
    case U'‘': return folded::opening_single_quote;
    case U'´':
    case U'’': return folded::closing_single_quote;
    case U'′': return folded::prime;
    case U'⟨': return '<';
    case U'⟩': return '>';
    default: break;
  }
  if (utf8::is_white_space(c)) return ' ';
  if (c < U' ' || (c >= 0x7F && c < 0xA0)) return folded::control;
  if (c < 0x7F) return static_cast<char>(c);
  return is_foreign_letter(c) ? folded::letter : folded::mark;
}

/// What a character is only beside certain others.
void fold_by_neighbours(std::string_view text, FoldedText& result) {
  std::string& characters = result.characters;
  for (std::size_t at = 0; at + 1 < characters.size(); ++at) {
    const char next = characters[at + 1];
    if (characters[at] == folded::minus && next == '>') characters[at] = '-';
    const bool is_separator = characters[at] == '\n' && !ascii::is_space(text[result.offsets[at]]);
    if (is_separator && at > 0 && folded::is_quote(next) && characters[at - 1] == next) {
      characters[at] = folded::mark;
    }
  }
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
  fold_by_neighbours(text, result);
  return result;
}

}  // namespace twinparse::workbench::ebnf
