// A program in the names of version 0.1. It only has to compile.
#include <twinparse/workbench/analysis/report.h>

// This header alone brought the loader along.
bool is_ll1(const std::string& path) {
  using namespace twinparse::workbench;
  return check_grammar(load_grammar_file(path)).is_ll1;
}

#include <twinparse/crosscheck/options.h>
#include <twinparse/crosscheck/report.h>
#include <twinparse/crosscheck/verdict.h>
#include <twinparse/print/source_printer.h>
#include <twinparse/workbench/analysis/approaches.h>
#include <twinparse/workbench/parsing/judge.h>

bool uses_released_names(const twinparse::workbench::LoadedGrammar& loaded,
                         const twinparse::crosscheck::Parser& parser) {
  using namespace twinparse::workbench;
  const ResolvedGrammar language(loaded);
  Judge judge(language);
  const Verdict verdict = judge.judge({});
  const Lookaheads sets = compute_lookaheads(*loaded.grammar);
  const std::optional<Approach> approach = Approaches(*loaded.grammar, sets).to(0);
  const twinparse::crosscheck::Finding finding{twinparse::crosscheck::Kind::crash, "input"};
  const twinparse::crosscheck::Options options{"x.y", "x.l", "x.words", "start"};
  [[maybe_unused]] const twinparse::Notation notation = twinparse::Notation::calc;
  return verdict.accepted && approach && judge.forest()->is_ambiguous() &&
         parser(finding.input + options.start).accepted();
}
