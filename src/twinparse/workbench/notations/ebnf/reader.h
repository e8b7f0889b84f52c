#pragma once

#include <optional>

#include "twinparse/workbench/notations/productions/reading.h"

namespace twinparse::workbench {

/// Reads EBNF in `style`, or else in the style that it has: quoted if it quotes any terminal. With
/// `letters`, each character of a blackboard grammar is a symbol. Throws GrammarError.
Reading read_ebnf(const Source& source, bool letters, std::optional<Notation> style = {});

}  // namespace twinparse::workbench
