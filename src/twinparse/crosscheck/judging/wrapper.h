#pragma once

#include "twinparse/crosscheck/inputs/phrasebook.h"
#include "twinparse/crosscheck/inputs/text_reader.h"
#include "twinparse/support/text.h"

namespace twinparse::crosscheck {

/// The `--template`, which wraps each input.
class Wrapper {
 public:
  /// Throws `Error` if the template has no place for the input.
  Wrapper(const Phrasebook& book, const Options& options);
  Wrapper(const Wrapper&) = delete;
  Wrapper& operator=(const Wrapper&) = delete;

  std::string wrap(std::string_view bare) const { return joined(parts_, bare); }
  bool is_blank() const { return trim(wrap("")).empty(); }
  std::string_view before() const { return parts_[0]; }
  std::string_view after() const { return parts_[1]; }

  /// With `--start`, what the grammar from its own start makes of a wrapped text. Nothing if it
  /// cannot read the text, or the template is not in its language.
  std::optional<Reading> read_whole(const std::string& wrapped);

 private:
  void load_whole_grammar(const Phrasebook& book, const Options& options);

  std::vector<std::string> parts_;  ///< The input goes between each two.
  workbench::LoadedGrammar whole_;
  std::optional<TextReader> reader_;
};

}  // namespace twinparse::crosscheck
