#pragma once

// The public part of twinparse::workbench. See docs/reference/library.md.

#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/diagram/page.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/reading/write.h"
#include "twinparse/workbench/rewriting/rewrite.h"
#include "twinparse/workbench/search/ambiguity.h"
#include "twinparse/workbench/search/equivalence.h"
#include "twinparse/workbench/sentences/listing.h"
#include "twinparse/workbench/tables/tables.h"
#include "twinparse/workbench/texts/grammar_parser.h"
#include "twinparse/workbench/texts/rule_coverage.h"
#include "twinparse/workbench/tokens/token_lines.h"
