#pragma once

#include <string>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/spelling.h"

namespace twinparse::workbench {

class Speller;

/// Prints sentences one a line. In plain text a newline token is `\n`, with a backslash; the
/// `text` of JSON has the character itself.
class SentencePrinter {
 public:
  /// A `speller` replaces the grammar's own spellings, and must be able to spell each sentence.
  SentencePrinter(const Grammar& grammar, bool uses_names, bool is_json,
                  const Speller* speller = nullptr);

  void print(Output& out, const Sentence& sentence) const;

 private:
  std::string text_of(const Sentence& sentence) const;

  const Grammar& grammar_;
  bool is_json_;
  const Speller* speller_;
  std::vector<Spelling> spellings_;
};

}  // namespace twinparse::workbench
