#pragma once

#include <memory>
#include <set>

#include "twinparse/crosscheck/inputs/phrasebook.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {

/// One token of a sentence that is spelled plainly.
struct Site {
  std::shared_ptr<const SpelledText> sentence{};
  std::size_t index = 0;
  SymbolId terminal = no_symbol;

  std::string token() const { return std::string(sentence->spans[index].in(sentence->text)); }
  /// The sentence with other text for the token, or for the gap before it.
  std::string with_token(std::string_view text) const;
  std::string with_gap(std::string_view text) const;
};

/// Where to put odd texts. The sentences are the phrasebook's, and best ones that have passed.
class Sites {
 public:
  explicit Sites(const Phrasebook& book);

  const std::vector<SymbolId>& values() const { return values_; }
  bool is_value(SymbolId terminal) const;

  /// The terminal in its shortest sentence, and for a value also between two other tokens.
  const std::vector<Site>& homes_of(SymbolId terminal) const { return homes_[terminal]; }
  /// A site with a gap before it for each two tokens that meet. Keywords that meet the other token
  /// with the same letter count as one.
  const std::vector<Site>& meetings() const { return meetings_; }
  /// Each value between each two neighbours that it can have.
  const std::vector<Site>& value_sites() const { return value_sites_; }

 private:
  using Key = std::pair<SymbolId, SymbolId>;

  void find_values();
  void add_sites(const Sentence& sentence, Range range);
  void add_with_values(const Sentence& sentence, Range range);
  Key meeting_at(const Sentence& sentence, std::size_t index) const;
  bool is_new_home(const Sentence& sentence, std::size_t index) const;

  const Phrasebook& book_;
  workbench::Recognizer recognizer_;
  std::vector<SymbolId> values_;
  std::vector<std::vector<Site>> homes_;
  std::vector<Site> meetings_;
  std::vector<Site> value_sites_;
  std::set<Key> seen_meetings_;
  std::set<std::pair<SymbolId, Key>> seen_value_sites_;
};

}  // namespace twinparse::crosscheck
