#pragma once

#include <string>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/parsing/words.h"

namespace twinparse::workbench {

/// A syntax error in the terminals of a user's grammar.
struct Refusal {
  Diagnostic diagnostic;
  std::string found;                  ///< A terminal's name, or the text of an unknown word.
  std::vector<std::string> expected;  ///< Sorted.
};

/// Why a text is no sentence, given the verdict on its terminals. Nothing if it is one.
std::optional<Refusal> find_refusal(const Grammar& grammar, std::string_view text,
                                    const Words& words, const Recognition& verdict,
                                    Recognizer& recognizer);

/// `{"ok":false,"errors":[...]}`, on a line.
void print_json_refusal(Output& out, const Source& source, const Refusal& refusal);

}  // namespace twinparse::workbench
