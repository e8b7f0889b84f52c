#!/usr/bin/env bash
# parser_habits.sh Make|Ninja  Grammars that were written for a Makefile build as they are.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

# project LANGUAGES LINE...  starts a new project with the library `p`.
project() {
  rm -rf project build
  mkdir project
  printf '%s\n' 'cmake_minimum_required(VERSION 3.22)' "project(p $1)" \
    "include([[$root/cmake/TwinparseAddParser.cmake]])" 'add_library(p STATIC)' "${@:2}" \
    >project/CMakeLists.txt
}
# grammar FILE DECLARATIONS [RULES]
grammar() {
  printf '%%code {int yylex(void); void yyerror(const char*);}\n%s\n%%token N\n%%%%\n%s\n' \
    "$2" "${3-s: N;}" >"project/$1"
}
# scanner FILE PROLOGUE [ACTION]
scanner() {
  printf '%%option noyywrap never-interactive\n%%{\n%s\n%%}\n%%%%\n. %s\n' \
    "$2" "${3-return N;}" >"project/$1"
}
build() { configure project build "$@" && cmake --build build; }
expect_no_text() {
  local output
  output=$("${@:2}" 2>&1) || fail "${*:2} said: $output"
  [[ ! $output =~ $1 ]] || fail "'$1' is in: $output"
}

echo '== warnings about the actions are shown, and are errors only if asked for'
project C 'twinparse_add_parser(TARGET p PARSER x.y SCANNER x.l ${MORE})' \
  'add_library(strict INTERFACE)' 'target_link_libraries(p PRIVATE strict)' \
  'target_compile_options(strict INTERFACE -Werror=implicit-function-declaration ${STRICTER}
     -Wp,-DWITH_A_COMMA $<$<C_COMPILER_ID:Other>:-Werror=unheard-of>)' \
  'set(CMAKE_C_FLAGS "-std=c99 -Wall -Wextra -Werror -Werror=int-conversion")'
grammar x.y ''
scanner x.l '#include "x.tab.h"'
expect_no_text warning build -DMORE=WARNINGS_AS_ERRORS
scanner x.l '#include "x.tab.h"' '{ char* copy = strdup(yytext); free(copy); return N; }'
expect_failure 'x\.l:6:.*error: .*strdup' build
expect_text 'x\.l:6:.*warning: .*strdup' build -DMORE=
expect_text 'pedantic-errors cannot be taken back' build -DSTRICTER=-pedantic-errors

echo '== headers in subfolders, and under other names'
project C 'twinparse_add_parser(TARGET p PARSER a.y SCANNER a.l PARSER_HEADER gen/a.h)' \
  'twinparse_add_parser(TARGET p PARSER b.y SCANNER b.l)' \
  'twinparse_add_parser(TARGET p PARSER c.y SCANNER c.l)' \
  'twinparse_add_parser(TARGET p PARSER d.y SCANNER d.l)' \
  'twinparse_add_parser(TARGET p PARSER my-sum.y SCANNER e.l)' \
  'twinparse_add_parser(TARGET p PARSER math.y SCANNER f.l)' \
  'twinparse_add_parser(TARGET p SCANNER alone.l)'
grammar a.y '' && scanner a.l '#include "gen/a.h"'
grammar b.y '%defines "include/b.h"' && scanner b.l '#include "include/b.h"'
grammar c.y '%define api.header.include {"deep/c.h"}' && scanner c.l '#include <deep/c.h>'
grammar d.y '' && scanner d.l '  # include "y.tab.h"'
grammar my-sum.y '' && scanner e.l '#include "my-sum.tab.hh"'
grammar math.y '' && scanner f.l '#include "math.h"' 'return FP_NAN;'
scanner alone.l '' 'return 1;'
expect_no_text 'Warning' build
ls build/p.parsers/alone/alone.lex.h

echo '== the header does not depend on where the build is'
configure project elsewhere
cmake --build elsewhere
cmp {build,elsewhere}/p.parsers/a/gen/a.h

echo '== a header that an earlier build left behind'
cp build/p.parsers/d/y.tab.h project
expect_text 'Warning.*project/y\.tab\.h has the name of a generated header' configure project build
mkdir project/include && mv project/y.tab.h project/include
echo 'target_include_directories(p PRIVATE include)' >>project/CMakeLists.txt
expect_text 'Warning.*include/y\.tab\.h has the name of a generated header' configure project build

echo '== settings in comments, after comments and in flags'
project C 'twinparse_add_parser(TARGET p PARSER a.y SCANNER a.l)' \
  'twinparse_add_parser(TARGET p PARSER b.y SCANNER b.l BISON_FLAGS --defines=tokens.h)' \
  'twinparse_add_parser(TARGET p PARSER c.y SCANNER c.l PARSER_HEADER asked.h)' \
  'add_library(q STATIC)' 'twinparse_add_parser(TARGET q PARSER d.y SCANNER d.l)'
grammar a.y $'// not /* a block\n%token C " /*"\n/*\n%require "99"\n%%\n*/ %defines "own.h"'
scanner a.l '#include "own.h"'
grammar b.y '' && scanner b.l '#include "tokens.h"'
grammar c.y '%defines "kept.h"' && scanner c.l $'#include "asked.h"\n#include "kept.h"'
grammar d.y '' && scanner d.l '#include "common.h"' && echo '#include "y.tab.h"' >project/common.h
build

echo '== a C++ parser with locations'
for location in location.hh places/loc.hh; do
  project CXX 'twinparse_add_parser(TARGET p PARSER parser.yy SCANNER scanner.ll)'
  printf '%s\n' '%skeleton "lalr1.cc"' '%require "3.2"' %header %locations \
    "$([[ $location == */* ]] && echo "%define api.location.file \"$location\"")" \
    '%code {int yylex(int*, yy::location*);}' '%token N' %% 's: N;' >project/parser.yy
  echo '# include "parser.hh"' >project/driver.hh
  scanner scanner.ll '# include "driver.hh"' 'return yy::parser::token::N;'
  build
  rm "build/p.parsers/parser/$location"
  cmake --build build
  ls "build/p.parsers/parser/$location"
done

echo '== C actions in a project with both languages, and the last word on conflicts'
project '' 'twinparse_add_parser(TARGET p PARSER x.y ${MORE})'
grammar x.y '' "s: s s | N;"
expect_text 'x\.y is compiled as C\+\+.*add LANGUAGE C' configure project build
expect_failure 'error: 1 shift/reduce' cmake --build build
expect_text 'warning: 1 shift/reduce' build '-DMORE=BISON_FLAGS;-Wno-error=conflicts-sr'
expect_text 'warning: 1 shift/reduce' build '-DMORE=BISON_FLAGS;-Wno-error'
