#pragma once

#include <string>
#include <vector>

#include "cli/frame/options.h"
#include "twinparse/semantics/meaning.h"

namespace twinparse::cli {

/// What `check`, `run` and `repl` pass to a program.
class MeaningOptions {
 public:
  /// `-D` and `--iso-write`
  void declare_static(OptionList& options);

  /// Those, `--real` and `--environment`
  void declare_all(OptionList& options);

  /// Throws std::runtime_error for a definition that is not NAME=VALUE.
  semantics::Settings settings() const;

 private:
  std::vector<std::string> definitions_;
  bool writes_as_iso_ = false;
  bool is_real_ = false;
  bool shows_environment_ = false;
};

}  // namespace twinparse::cli
