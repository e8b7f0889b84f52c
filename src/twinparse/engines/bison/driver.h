#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "twinparse/syntax/parser.h"
#include "twinparse/syntax/tree_builder.h"

namespace twinparse::bison {

class Driver;

/// The functions of one reentrant Flex scanner.
struct FlexFunctions {
  int (*create)(Driver* driver, void** state);
  int (*destroy)(void* state);
  void (*restart)(void* state);
  int (*scan)(Driver& driver, void* state);
};

/// Thrown through the generated parser, whose skeleton knows no limit.
struct StackIsFull {};

/// What a generated scanner and its parser share: the text, and where they are in it.
class Driver {
 public:
  Driver(const FlexFunctions& flex, ScanOptions options);
  Driver(const Driver&) = delete;
  Driver& operator=(const Driver&) = delete;
  ~Driver() { flex_.destroy(flex_state_); }

  void start(const Source& source);

  // For the scanner.

  const ScanOptions& options() const { return options_; }

  /// Copies the next piece of text into Flex's buffer. Flex writes into what it scans, and a piece
  /// that stays in the cache costs less than a private copy of the whole text.
  int fill(char* buffer, int room);

  /// The same, with another control character for each NUL. At a NUL, Flex scans the token again
  /// from its start, so a pattern that runs over many would take quadratic time.
  int fill_without_nuls(char* buffer, int room);

  void advance(int length) {
    match_ = {match_.end, match_.end + static_cast<std::uint32_t>(length)};
  }
  void shorten(int length) { match_.end = match_.begin + static_cast<std::uint32_t>(length); }

  /// A token of several matches runs from the one that opens it to the one that closes it.
  void open() { opened_ = match_.begin; }
  void close() { match_.begin = opened_; }

  void set_fault(Token fault) { fault_ = fault; }
  bool is_before_nul() const { return match_.end < text_.size() && text_[match_.end] == '\0'; }

  /// Call it for each word. Whether this one touches the last, though the options forbid that.
  bool lacks_blank();

  // For the parser.

  /// The next token as Bison numbers it.
  int next() {
    const int symbol = flex_.scan(*this, flex_state_);
    token_ = symbol == 0 ? Span{token_.end, token_.end} : match_;
    return symbol;
  }

  /// For a parser that has its scanner inline, and no use for the place of the end.
  void* flex_state() const { return flex_state_; }
  Span last_match() const { return match_; }

  /// Where the last token is.
  Span token() const { return token_; }

  /// What is wrong with the last token that the scanner refused.
  Token fault() const { return fault_; }

 private:
  Span match_;
  Span token_;
  void* flex_state_ = nullptr;
  const FlexFunctions& flex_;
  ScanOptions options_;
  std::string_view text_;
  std::size_t filled_ = 0;
  std::uint32_t opened_ = 0;
  std::uint32_t word_end_ = 0;
  Token fault_ = Token::invalid_character;
};

}  // namespace twinparse::bison
