#!/usr/bin/env bash
# faulty_grammars.sh Make|Ninja  Faults in a grammar or a tool stop the build and say why.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
mkdir project
cat >project/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.22)
project(faulty LANGUAGES C)
find_package(twinparse REQUIRED)
add_library(faulty STATIC)
twinparse_add_parser(TARGET faulty SCANNER x.l PARSER x.y ${OPTIONS})
END

# Each takes declarations and rules.
grammar() {
  printf '%%{\nint yylex(void); void yyerror(const char*);\n%%}\n%s\n%%%%\n%s\n' "$1" "$2" >project/x.y
}
scanner() { printf '%%{\n#include "y.tab.h"\n%%}\n%%%%\n%s\n' "$1" >project/x.l; }

# A second try must not take what the first one left behind for good.
expect_build_failure() {
  expect_failure "$1" cmake --build build
  expect_failure "$1" cmake --build build
}

grammar '' "e: e '+' e | 'n';"
scanner '"abc" ;'
configure project build
expect_build_failure 'shift/reduce conflict'
grammar '' "e: a | b; a: 'n'; b: 'n';"
expect_build_failure 'reduce/reduce conflict'
grammar '%expect 1' "e: e '+' e | 'n';"
cmake --build build

configure project build -DOPTIONS=STRICT
expect_build_failure 'default rule can be matched'
scanner $'"abc" ;\n.|\\n ;'
expect_build_failure 'has backing up'
scanner '.|\n ;'
cmake --build build
grammar '' "e: e '+' e | 'n';"
expect_build_failure 'shift/reduce conflict'

with_bison() {
  printf '#!/bin/sh\necho "bison (GNU Bison) %s"\necho more\n' "$1" >bison
  chmod +x bison
  configure project build "-DBISON_EXECUTABLE=$work/bison"
}
expect_failure 'needs bison 3\.0 or newer, but .* is 2\.3\. .*brew install bison' with_bison 2.3
with_bison 3.0.4
grammar '%require "3.8"' "e: 'n';"
expect_failure 'needs bison 3\.8 or newer, but .* is 3\.0\.4' with_bison 3.0.4
with_bison 3.8.2
expect_failure 'needs flex 2\.6 or newer, but none .*apt-get install flex' \
  configure project build -DCMAKE_DISABLE_FIND_PACKAGE_FLEX=ON
expect_failure 'needs bison 3\.8 or newer, but none .*apt-get install bison' \
  configure project build -DCMAKE_DISABLE_FIND_PACKAGE_BISON=ON
rm project/x.y
expect_failure 'there is no file .*x\.y' configure project build
