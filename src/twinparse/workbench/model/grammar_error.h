#pragma once

#include <stdexcept>

#include "twinparse/syntax/diagnostic.h"

namespace twinparse::workbench {

/// A grammar does not load, or Bison is missing. `what()` is the whole message. For a fault in the
/// grammar's text it is a compiler's diagnostic, which starts with the name of the source.
class GrammarError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  GrammarError(const Source& source, const Diagnostic& diagnostic);
};

}  // namespace twinparse::workbench
