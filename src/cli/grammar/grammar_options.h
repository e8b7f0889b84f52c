#pragma once

// The `grammar` commands, one to a file. Each takes a *GRAMMAR operand*, the path of the user's
// grammar, and leaves the work to the workbench. The *search options* bound the commands that try
// all sentences.

#include <string>
#include <utility>

#include "cli/frame/console.h"
#include "cli/frame/options.h"
#include "twinparse/workbench/reading/load.h"

namespace twinparse::cli {

/// The GRAMMAR operand of a command, with `--start`, `--notation` and `--letters`.
class GrammarOptions {
 public:
  void declare(OptionList& options);

  /// Loads the grammar and prints its warnings. One that does not load ends the command.
  workbench::LoadedGrammar load(Console& console) const;
  /// Loads it and a second one with the same options. If only one of the two has an extension that
  /// names its notation, `--notation` is for the other.
  std::pair<workbench::LoadedGrammar, workbench::LoadedGrammar> load_with(const std::string& other,
                                                                          Console& console) const;

  const std::string& path() const { return path_; }
  /// What a page about the grammar is called.
  std::string title(const workbench::Grammar& grammar) const {
    return path_ == "-" ? grammar.name(grammar.start()) : path_.substr(path_.rfind('/') + 1);
  }
  const workbench::LoadOptions& load_options() const { return options_; }

 private:
  workbench::LoadedGrammar load(const std::string& path, const std::string& notation,
                                Console& console) const;

  std::string path_;
  std::string notation_;
  workbench::LoadOptions options_;
};

}  // namespace twinparse::cli
