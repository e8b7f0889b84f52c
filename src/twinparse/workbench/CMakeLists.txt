find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMPXX REQUIRED IMPORTED_TARGET gmpxx)

twinparse_add_library(workbench
  SOURCES
    bison/outline.cpp
    bison/report_automaton.cpp
    bison/report_grammar.cpp
    bison/run_bison.cpp
    ebnf/document.cpp
    ebnf/fold.cpp
    ebnf/layout.cpp
    ebnf/reader.cpp
    ebnf/warnings.cpp
    model/automaton.cpp
    model/describe.cpp
    model/facts.cpp
    model/grammar.cpp
    model/literal.cpp
    model/spelling.cpp
    parsing/chart.cpp
    parsing/derivation.cpp
    parsing/forest.cpp
    parsing/judge.cpp
    parsing/resolved_grammar.cpp
    parsing/variants.cpp
    reading/grammar_error.cpp
    reading/load.cpp
    search/ambiguity.cpp
    search/equivalence.cpp
    search/interchangeable.cpp
    sentences/costs.cpp
    sentences/enumerator.cpp
    sentences/expander.cpp
    sentences/generator.cpp
    sentences/near_miss.cpp
    writing/bison_writer.cpp
  PUBLIC twinparse::print
  PRIVATE fmt::fmt pugixml::pugixml PkgConfig::GMPXX)

twinparse_add_parser(TARGET twinparse_workbench STRICT PREFIX twinparse_ebnf_
  SCANNER "${PROJECT_SOURCE_DIR}/grammar/ebnf.l"
  PARSER "${PROJECT_SOURCE_DIR}/grammar/ebnf.y")
