#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "twinparse/engines/reference/lexicon.h"
#include "twinparse/syntax/source.h"

namespace twinparse::reference {

/// The hand-written scanner of every language. It looks each token's first byte up in a table that
/// it makes from the lexicon.
class Scanner {
 public:
  explicit Scanner(const Lexicon& lexicon);

  void start(const Source& source);

  /// At the end, this keeps giving the end of input.
  Lexeme next();

 private:
  /// Text with a fixed spelling that is no keyword: a mark, a blank or the opening of a comment.
  struct Mark {
    std::string_view text;
    Token token = Token::end_of_input;  ///< For text that is skipped.
    const Comment* comment = nullptr;
  };

  struct Keyword {
    std::uint64_t letters;
    Token token;
  };

  enum class Start : std::uint8_t { other, blank, letter, digit, quote };

  /// What can be done with one byte.
  struct ByteClass {
    Start start = Start::other;
    Token alone = Token::end_of_input;  ///< The token that it is, unless a longer mark matches.
    bool is_second_of_mark = false;
    bool is_in_names = false;
    std::uint8_t first_mark = 0;        ///< Where the marks with this first byte are listed.
    std::uint8_t first_keyword = 0;     ///< The same for keywords.
    std::uint16_t keyword_lengths = 0;  ///< A bit for each.
  };

  void add_spelling(FixedToken spelling);
  void index_spellings();
  void classify(std::string_view bytes, Start start, bool is_in_names);

  const ByteClass& class_at(const char* place) const {
    return classes_[static_cast<unsigned char>(*place)];
  }
  Lexeme take(Token token, const char* begin, const char* end);
  Lexeme word(const char* begin);
  Token keyword_or_name(std::string_view text) const;
  Lexeme number(const char* begin, const char* digits);
  Lexeme string(const char* begin);
  Lexeme other(const char* begin);
  Lexeme mark(const Mark& mark, const char* begin);
  Lexeme comment(const Comment& comment, const char* begin);
  Lexeme unclosed(Token fault, const char* begin, const char* stop);

  Lexicon lexicon_;
  std::array<ByteClass, 256> classes_;
  std::vector<Mark> marks_;
  std::vector<Keyword> keywords_;
  const char* text_ = nullptr;
  const char* end_ = nullptr;
  const char* next_ = nullptr;
  const char* word_end_ = nullptr;
  std::uint32_t token_end_ = 0;
};

}  // namespace twinparse::reference
