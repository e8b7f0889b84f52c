#include "cli/grammar/verdicts.h"

#include <fmt/core.h>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/analysis/reach.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::cli {

void note_reach(const workbench::Grammar& grammar, const std::string& path, Console& console) {
  const std::string_view file = path == "-" ? std::string_view("<stdin>") : path;
  const std::string start = utf8::quote(grammar.name(grammar.start()));
  if (!productive_symbols(grammar).contains(grammar.start())) {
    console.report(fmt::format("in {}, {} derives no sentence", file, start), Severity::warning);
  }
  const workbench::Reach reach = measure_reach(grammar);
  if (reach.is_whole()) return;
  const std::string advice = utf8::visible(advise_on_start(grammar, reach));
  console.report(
      fmt::format("this covers {} of {}, since {} reaches no more{}{}", describe_share(reach), file,
                  start, advice.empty() ? "" : "; ", advice),
      Severity::note);
}

}  // namespace twinparse::cli
