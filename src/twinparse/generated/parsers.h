#pragma once

#include <memory>

#include "twinparse/syntax/parser.h"

// The Flex and Bison engine of each language. bison_glue.h defines these.
namespace twinparse::generated {

using Factory = std::unique_ptr<Parser>(ScanOptions);

// clang-format off
namespace calc { Factory make_parser; }
namespace pascal { Factory make_parser; }
namespace f { Factory make_parser; }
namespace d { Factory make_parser; }
namespace arith { Factory make_parser; }
namespace ty { Factory make_parser; }
namespace ty_left { Factory make_parser; }
namespace ty_prefix { Factory make_parser; }
namespace seq { Factory make_parser; }
namespace plus { Factory make_parser; }
namespace ab { Factory make_parser; }
namespace ab_left { Factory make_parser; }
// clang-format on

}  // namespace twinparse::generated
