#pragma once

// Testing a parser against a grammar, or against another parser. A *run* makes *inputs* from the
// grammar and gives each to the *parser under test*, which answers with a *verdict*. An input with
// a wrong verdict is a *failure*. Failures with one cause make one *finding*, and the *report*
// lists the findings.

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/model/verdict.h"

namespace twinparse::workbench {
struct LoadedGrammar;
}

// Each `run` throws a std::runtime_error if the run cannot be made.
namespace twinparse::crosscheck {

/// Tests a parser in this process against the grammar. It gets each input with no newline added.
Report run(const Options& options, ParserUnderTest parser);

/// Compares two parsers in this process. The grammar only supplies the inputs.
Report run(const Options& options, ParserUnderTest first, ParserUnderTest second);

/// Tests one program against the grammar, or compares two.
Report run(const Options& options, const Commands& commands);

/// The same for a grammar that is already loaded; `options.grammar` only names it in the report.
Report run(const workbench::LoadedGrammar& grammar, const Options& options,
           const Commands& commands);

}  // namespace twinparse::crosscheck
