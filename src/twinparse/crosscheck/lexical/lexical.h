#pragma once

// Tests below the tokens. A *site* is one token in a sentence that is spelled plainly, and a *gap*
// is the text between two tokens. A *value* is a terminal with many texts, such as a number. Each
// test puts one *odd text* in place of a site or a gap, as `01` in `[ 1 ]`. Nothing here knows
// whether the result is valid: the scanner's model and the grammar decide that.

#include "twinparse/crosscheck/inputs/phrasebook.h"
#include "twinparse/crosscheck/inputs/text_source.h"

namespace twinparse::crosscheck {

/// The inputs of `--lexical`. A batch command gets none with a carriage return, since many
/// libraries end a line there.
TextSource lexical_texts(const Phrasebook& book, bool is_for_batch);

}  // namespace twinparse::crosscheck
