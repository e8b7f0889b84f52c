#pragma once

#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/sentences/random.h"

#include <optional>

namespace twinparse::workbench {

/// `sentence` with one token dropped, doubled, swapped with the next, replaced or put in, and
/// refused by the recognizer. Nothing if a few tries all give sentences.
std::optional<Sentence> near_miss(const Sentence& sentence, std::span<const SymbolId> alphabet,
                                  Recognizer& recognizer, Random& random);

}  // namespace twinparse::workbench
