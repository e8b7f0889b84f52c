#include "twinparse/languages/shrink.h"

#include <algorithm>
#include <vector>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

using Pieces = std::vector<std::string>;
using Test = std::function<bool(const std::string&)>;

bool is_blank(char byte) { return static_cast<unsigned char>(byte) <= ' '; }

/// Cuts the text before each byte for which `starts_piece(byte before, byte)` holds.
Pieces split(const std::string& text, bool (*starts_piece)(char, char)) {
  Pieces pieces;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i == 0 || starts_piece(text[i - 1], text[i])) pieces.emplace_back();
    pieces.back() += text[i];
  }
  return pieces;
}

std::string joined(const Pieces& pieces) {
  std::string text;
  for (const std::string& piece : pieces) text += piece;
  return text;
}

Pieces without(Pieces pieces, std::size_t first, std::size_t count) {
  const auto begin = pieces.begin() + static_cast<std::ptrdiff_t>(first);
  pieces.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
  return pieces;
}

void remove_runs(Pieces& pieces, const Test& is_interesting) {
  for (std::size_t count = pieces.size(); count > 0; count = std::min(count - 1, pieces.size())) {
    for (std::size_t first = 0; first + count <= pieces.size();) {
      Pieces fewer = without(pieces, first, count);
      if (is_interesting(joined(fewer))) {
        pieces = std::move(fewer);
      } else {
        ++first;
      }
    }
  }
}

/// Brackets can only go in pairs.
void remove_pair(Pieces& pieces, const Test& is_interesting) {
  for (std::size_t last = 1; last < pieces.size(); ++last) {
    for (std::size_t first = 0; first < last; ++first) {
      Pieces fewer = without(without(pieces, last, 1), first, 1);
      if (!is_interesting(joined(fewer))) continue;
      pieces = std::move(fewer);
      return;
    }
  }
}

}  // namespace

std::string shrink(std::string text, const Test& is_interesting) {
  const auto at_words = [](char before, char byte) { return is_blank(before) && !is_blank(byte); };
  const auto at_characters = [](char /*before*/, char byte) {
    return !utf8::is_continuation(byte);
  };
  for (const auto starts_piece : {+at_words, +at_characters}) {
    for (std::size_t size = 0; size != text.size();) {
      size = text.size();
      Pieces pieces = split(text, starts_piece);
      remove_runs(pieces, is_interesting);
      remove_pair(pieces, is_interesting);
      text = joined(pieces);
    }
  }
  return text;
}

}  // namespace twinparse
