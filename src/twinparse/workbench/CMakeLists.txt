find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMPXX REQUIRED IMPORTED_TARGET gmpxx)

twinparse_add_library(workbench
  SOURCES
    analysis/approaches.cpp
    analysis/dangling.cpp
    analysis/descent.cpp
    analysis/explanations.cpp
    analysis/helper_rules.cpp
    analysis/lalr_conflicts.cpp
    analysis/left_recursion.cpp
    analysis/report.cpp
    analysis/report_json.cpp
    analysis/report_text.cpp
    bison/outline.cpp
    bison/report_automaton.cpp
    bison/report_grammar.cpp
    bison/run_bison.cpp
    diagram/figure.cpp
    diagram/markup.cpp
    diagram/page.cpp
    diagram/railroad.cpp
    ebnf/document.cpp
    ebnf/fold.cpp
    ebnf/layout.cpp
    ebnf/reader.cpp
    ebnf/reference_parser.cpp
    ebnf/reference_scanner.cpp
    ebnf/warnings.cpp
    model/automaton.cpp
    model/describe.cpp
    model/facts.cpp
    model/grammar.cpp
    model/literal.cpp
    model/spelling.cpp
    parsing/chart.cpp
    parsing/concrete_tree.cpp
    parsing/derivation.cpp
    parsing/forest.cpp
    parsing/judge.cpp
    parsing/refusal.cpp
    parsing/resolved_grammar.cpp
    parsing/text_parser.cpp
    parsing/trace.cpp
    parsing/variants.cpp
    parsing/words.cpp
    reading/grammar_error.cpp
    reading/load.cpp
    rewriting/ban_removal.cpp
    rewriting/draft.cpp
    rewriting/layering.cpp
    rewriting/layers.cpp
    rewriting/left_factoring.cpp
    rewriting/recursion_removal.cpp
    rewriting/rewrite.cpp
    rewriting/rows.cpp
    rewriting/target_forms.cpp
    search/ambiguity.cpp
    search/equivalence.cpp
    search/findings.cpp
    search/interchangeable.cpp
    search/probes.cpp
    sentences/costs.cpp
    sentences/enumerator.cpp
    sentences/expander.cpp
    sentences/generator.cpp
    sentences/listing.cpp
    sentences/near_miss.cpp
    sentences/sentence_printer.cpp
    writing/bison_writer.cpp
    writing/ebnf_writer.cpp
  PUBLIC twinparse::print
  PRIVATE fmt::fmt pugixml::pugixml PkgConfig::GMPXX)

twinparse_add_parser(TARGET twinparse_workbench STRICT PREFIX twinparse_ebnf_
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/ebnf.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/ebnf.y")
