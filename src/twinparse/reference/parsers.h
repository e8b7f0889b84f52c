#pragma once

#include <memory>

#include "twinparse/reference/lexicon.h"
#include "twinparse/syntax/parser.h"

// The hand-written parser of each language, and its words.
namespace twinparse::reference {

using Factory = std::unique_ptr<Parser>(ScanOptions);

// clang-format off
namespace calc { Factory make_parser; extern const Lexicon lexicon; }
namespace pascal { Factory make_parser; extern const Lexicon lexicon; }
namespace f { Factory make_parser; extern const Lexicon lexicon; }
namespace d { Factory make_parser; extern const Lexicon lexicon; }
namespace arith { Factory make_parser; extern const Lexicon lexicon; }
namespace ty { Factory make_parser; extern const Lexicon lexicon; }
namespace ty_left { Factory make_parser; extern const Lexicon lexicon; }
namespace ty_prefix { Factory make_parser; extern const Lexicon lexicon; }
namespace seq { Factory make_parser; extern const Lexicon lexicon; }
namespace plus { Factory make_parser; extern const Lexicon lexicon; }
namespace ab { Factory make_parser; extern const Lexicon lexicon; }
namespace ab_left { Factory make_parser; extern const Lexicon lexicon; }
namespace prelin { Factory make_parser; extern const Lexicon lexicon; }
// clang-format on

}  // namespace twinparse::reference
