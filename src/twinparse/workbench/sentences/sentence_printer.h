#pragma once

#include <string>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/spelling.h"

namespace twinparse::workbench {

/// Prints sentences one a line. In plain text a newline token is `\n`, with a backslash; the
/// `text` of JSON has the character itself.
class SentencePrinter {
 public:
  SentencePrinter(const Grammar& grammar, bool uses_names, bool is_json);

  void print(Output& out, const Sentence& sentence) const;

 private:
  const Grammar& grammar_;
  bool is_json_;
  std::vector<Spelling> spellings_;
};

}  // namespace twinparse::workbench
