#pragma once

// A path of version 0.1, kept for the programs that include it.
#include "twinparse/workbench/analysis/shortest_prefixes.h"
