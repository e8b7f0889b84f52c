#pragma once

// All of twinparse::twinparse: parsing, comparing and printing. See docs/reference/library.md.

#include "twinparse/languages/compare.h"
#include "twinparse/languages/difference_report.h"
#include "twinparse/languages/language.h"
#include "twinparse/languages/prefixes.h"
#include "twinparse/languages/survey.h"
#include "twinparse/print/diagnostics.h"
#include "twinparse/print/source_printer.h"
#include "twinparse/print/token_printers.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/syntax/tree_builder.h"
