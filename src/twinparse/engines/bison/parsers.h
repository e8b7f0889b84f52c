#pragma once

#include <memory>

#include "twinparse/syntax/parser.h"

// The Flex and Bison engine of each language. bison_glue.h defines these.
namespace twinparse::bison {

using MakeBisonParser = std::unique_ptr<Parser>(ScanOptions);

// clang-format off
namespace calc { MakeBisonParser make_parser; }
namespace pascal { MakeBisonParser make_parser; }
namespace f { MakeBisonParser make_parser; }
namespace d { MakeBisonParser make_parser; }
namespace arith { MakeBisonParser make_parser; }
namespace ty { MakeBisonParser make_parser; }
namespace ty_left { MakeBisonParser make_parser; }
namespace ty_prefix { MakeBisonParser make_parser; }
namespace seq { MakeBisonParser make_parser; }
namespace plus { MakeBisonParser make_parser; }
namespace ab { MakeBisonParser make_parser; }
namespace ab_left { MakeBisonParser make_parser; }
namespace lua { MakeBisonParser make_parser; }
// clang-format on

}  // namespace twinparse::bison
