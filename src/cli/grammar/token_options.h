#pragma once

#include "cli/frame/console.h"
#include "cli/frame/options.h"
#include "twinparse/workbench/spelling/speller.h"
#include "twinparse/workbench/tokens/token_rules.h"

namespace twinparse::cli {

/// `--scanner`, `--keywords` and `--words`: how text is read and spelled.
class TokenOptions {
 public:
  void declare(OptionList& options);

  const workbench::TokenFiles& files() const { return files_; }

  /// Loads the files and prints the scanner's warnings. One that does not load ends the command.
  workbench::TokenRules load(const workbench::Grammar& grammar, Console& console) const;

  /// The same for a command that spells. Nothing if none of the options is given.
  std::optional<workbench::Speller> load_speller(const workbench::Grammar& grammar,
                                                 Console& console) const;

 private:
  workbench::TokenFiles files_;
};

}  // namespace twinparse::cli
