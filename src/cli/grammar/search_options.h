#pragma once

#include <optional>
#include <string>

#include "cli/frame/console.h"
#include "cli/frame/options.h"
#include "cli/frame/progress.h"
#include "twinparse/workbench/search/bounds.h"
#include "twinparse/workbench/spelling/speller.h"

namespace twinparse::cli {

/// What `grammar ambiguity` and `grammar equivalent` share: their bounds, and how they end.
class SearchOptions {
 public:
  void declare(OptionList& options);

  bool wants_json() const { return format_ == "json"; }
  workbench::SearchBounds bounds(ProgressLine& progress) const;

  /// The status of a search that found nothing. It says so if the steps ran out before the length
  /// that was asked for.
  ExitStatus end_without_find(std::size_t searched_length, Console& console) const;

 private:
  std::uint64_t max_steps() const;

  std::optional<std::uint64_t> max_length_;
  std::optional<std::uint64_t> max_steps_;
  std::string format_ = "text";
};

/// The text of a sentence that a search has found. A note says why if there is none, or a guess.
std::optional<std::string> spell_finding(const workbench::Speller& speller,
                                         const workbench::Grammar& grammar,
                                         const workbench::Sentence& sentence, Console& console);

}  // namespace twinparse::cli
