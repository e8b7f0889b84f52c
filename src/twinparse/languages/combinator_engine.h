#pragma once

#include "twinparse/languages/language.h"

// The combinators work on a list of tokens. These parsers get it from the reference scanner.
namespace twinparse {

Language::Factory make_combinator_calc;
Language::Factory make_combinator_prelin;

}  // namespace twinparse
