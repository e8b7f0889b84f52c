#pragma once

#include "twinparse/crosscheck/findings/cause.h"
#include "twinparse/crosscheck/findings/reproducer.h"

namespace twinparse::crosscheck {

/// Shrinks a raw text whose tokens do not fail when they are spelled plainly. The text is cut into
/// *pieces*, each a token with the *gap* before it. Pieces are dropped as words are; then gaps and
/// pieces are made plain, and what must stay *odd* is shortened and is the cause.
class TextShrinker {
 public:
  TextShrinker(const Phrasebook& book, Reproducer& reproducer);

  /// The failure of the same tokens as words, if they fail alike. Else null.
  const FailedCase* plain_failure(const FailedCase& raw);

  /// Replaces `failure` by ever simpler ones.
  void shrink(FailedCase& failure);

  /// With `experiments`, a piece that could as well be plain is left out of the cause.
  Cause cause_of(const FailedCase& failure, bool experiments);

 private:
  struct Piece {
    std::string gap{};
    std::string text{};  ///< Empty in the last piece, which is the gap at the end.
    SymbolId terminal = no_symbol;
  };
  using Pieces = std::vector<Piece>;

  Pieces pieces_of(const Reading& reading) const;
  void split_unscanned(std::string_view rest, Range damaged, Pieces& pieces) const;
  static std::string text_of(const Pieces& pieces);
  static bool has_odd_gap(const Pieces& pieces, std::size_t index);
  bool has_odd_text(const Piece& piece) const;
  std::optional<std::string> plain_text(const Piece& piece) const;

  const FailedCase* failure_of(const Pieces& pieces, const FailedCase& original);
  bool adopt(const Pieces& pieces, FailedCase& failure);
  void drop_pieces(FailedCase& failure);
  bool make_plain(FailedCase& failure);
  bool shorten(FailedCase& failure);
  std::string simplest_text(Pieces pieces, std::size_t index, const FailedCase& failure);
  bool passes_elsewhere(const Piece& piece, const FailedCase& failure);
  void add_context(const Pieces& pieces, std::size_t index, const FailedCase& failure,
                   Cause& cause);
  std::string name_of(const Piece& piece) const;
  std::string describe_gap(const Pieces& pieces, std::size_t index) const;

  const Phrasebook& book_;
  Reproducer& reproducer_;
  Shrinker shrinker_;
};

}  // namespace twinparse::crosscheck
