#pragma once

#include <functional>
#include <iosfwd>
#include <span>

#include "twinparse/engines/bison/precedence.h"
#include "twinparse/syntax/parser.h"

namespace twinparse::bison {

/// Calls `parse` with a debug stream, and retells what the generated parser writes to it: one line
/// a step, with the stack, the remaining tokens and the action. `lexemes` are those of `source`.
void narrate_debug_stream(const Source& source, std::span<const Lexeme> lexemes,
                          const PrecedenceTable& precedence, const TraceSink& sink,
                          const std::function<void(std::ostream&)>& parse);

}  // namespace twinparse::bison
