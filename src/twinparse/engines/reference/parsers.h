#pragma once

#include <memory>

#include "twinparse/engines/reference/lexicon.h"
#include "twinparse/syntax/parser.h"

// The hand-written parser of each language, and its words.
namespace twinparse::reference {

using MakeDescentParser = std::unique_ptr<Parser>(ScanOptions);

// clang-format off
namespace calc { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace pascal { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace f { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace d { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace arith { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace ty { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace ty_left { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace ty_prefix { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace seq { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace plus { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace ab { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace ab_left { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace prelin { MakeDescentParser make_parser; extern const Lexicon lexicon; }
namespace lua { MakeDescentParser make_parser; extern const TokenSet tokens; }
// clang-format on

}  // namespace twinparse::reference
