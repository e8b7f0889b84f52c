#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "twinparse/workbench/spelling/vocabulary.h"

namespace twinparse::workbench {

struct SpelledText {
  std::string text{};
  std::vector<Span> spans{};  ///< Of each word.
};

/// Joins words. It starts with a blank in each *gap*, and scans the text. At the first word that is
/// misread it tries other gaps on both sides, and that terminal's reserves, until the scan gets
/// further. So if A is `^"#d"`, then `b #d` becomes `b\n#d`. Immutable: threads can share it.
class Speller {
 public:
  using Words = std::span<const Word* const>;

  Speller(const Grammar& grammar, Vocabulary vocabulary);

  const Vocabulary& vocabulary() const { return vocabulary_; }

  /// Nothing if no way was found to make the scanner read just these tokens after `lead`.
  std::optional<SpelledText> spell(Words words, std::string_view lead = {}) const;
  /// In each terminal's first spelling. Nothing also if one is left out.
  std::optional<SpelledText> spell(const Sentence& sentence) const;

  /// With the usual gaps, whatever the scanner makes of that.
  SpelledText join(Words words) const;

 private:
  struct Layout;

  Layout usual_layout(Words words) const;
  std::size_t progress(Words words, const Layout& layout, std::string_view lead) const;
  bool repair(Words words, Layout& layout, std::size_t& reached, std::string_view lead) const;

  Vocabulary vocabulary_;
  bool has_blanks_;
  std::vector<std::string> gaps_{" ", "", "\n"};
};

}  // namespace twinparse::workbench
