#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/parser.h"

// The parts of a trace line. Each is capped, so that a trace grows linearly with its input.
namespace twinparse::trace_text {

/// Every token of `source` by the parser's own scanner, the end of input last.
std::vector<Lexeme> lexemes_of(Parser& parser, const Source& source);

/// Two blanks a level. Past the cap, the level is given as a number.
std::string indentation(std::size_t level);

/// The first few of these tokens as typed, "..." if there are more, or "end of input".
std::string remaining(const Source& source, std::span<const Lexeme> lexemes);

/// A small tree as an S-expression, and a large one as `(kind ...)`.
std::string brief_tree(NodeView root);

/// `text` and blanks up to `width` characters; two blanks at the least.
std::string column(std::string_view text, std::size_t width);

}  // namespace twinparse::trace_text
