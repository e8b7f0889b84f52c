#pragma once

// The public part of twinparse::workbench. See docs/library.md.

#include "twinparse/workbench/analysis/report.h"
#include "twinparse/workbench/diagram/page.h"
#include "twinparse/workbench/parsing/judge.h"
#include "twinparse/workbench/reading/grammar_error.h"
#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/rewriting/rewrite.h"
#include "twinparse/workbench/search/ambiguity.h"
#include "twinparse/workbench/search/equivalence.h"
#include "twinparse/workbench/sentences/listing.h"
