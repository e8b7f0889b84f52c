#!/usr/bin/env bash
# The installed program and package work after a move, with and without outside libraries.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
expect_agreement "$prefix/bin/twinparse"
if grep -rlF --include="*.cmake" -e "$root/" -e "$work/first" "$prefix"/lib*/; then fail "these files name a fixed path"; fi
make_consumer

expect_text 'Parts: twinparse cli\.' configure consumer bare "${without_libraries[@]}" \
  -DCMAKE_DISABLE_FIND_PACKAGE_{BISON,FLEX}=ON
cmake --build bare
expect_manual_output 1 "$work/bare/parsing"
expect_failure 'twinparse::semantics needs fmt .*GMP' configure consumer bare -DCOMPONENTS=semantics

all='Parts: twinparse semantics workbench crosscheck cli\.'
expect_text "$all" configure consumer full
cmake --build full --target all_parts
expect_manual_output 2 "$work/full/all_parts"
expect_text "$all" configure consumer full '-DCOMPONENTS=workbench;semantics'
expect_failure 'no component typo' configure consumer full -DCOMPONENTS=typo
