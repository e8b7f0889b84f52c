#pragma once

#include "twinparse/workbench/analysis/lalr_conflicts.h"
#include "twinparse/workbench/analysis/report_lines.h"

namespace twinparse::workbench {

/// One entry of the text report: the items, the cause, and an example for each side.
void write_conflict_text(ReportLines& lines, const Grammar& grammar, const LalrConflict& conflict);

}  // namespace twinparse::workbench
