#pragma once

#include "twinparse/workbench/parsing/judge.h"
#include "twinparse/workbench/sentences/random.h"

#include <optional>

namespace twinparse::workbench {

/// `sentence` with one token dropped, doubled, swapped with the next, replaced or put in, and
/// refused by the judge. Nothing if a few tries all give sentences.
std::optional<Sentence> near_miss(const Sentence& sentence, std::span<const SymbolId> alphabet,
                                  Judge& judge, Random& random);

}  // namespace twinparse::workbench
