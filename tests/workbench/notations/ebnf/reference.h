#pragma once

#include "twinparse/workbench/notations/productions/syntax.h"

// The hand-written twins of grammar/ebnf.l and grammar/ebnf.y. They are witnesses: the tests
// compare them with the generated ones, which do the reading.
namespace twinparse::workbench::ebnf::reference {

std::vector<Lexeme> scan(std::string_view characters, Notation style);

/// It recurses on brackets, so their depth must have been checked. After a refusal the definitions
/// mean nothing.
Parse parse(const std::vector<Lexeme>& tokens);

}  // namespace twinparse::workbench::ebnf::reference
