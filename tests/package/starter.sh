#!/usr/bin/env bash
# starter.sh Make|Ninja  A copy of the starter builds and passes, and finds the README's fault.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
cp -r "$prefix/share/doc/twinparse/docs/examples/starter" 'my parsers'
cd 'my parsers'

configure . build
cmake --build build
expect_text '0 tests failed out of 4' ctest --test-dir build --output-on-failure
expect_text '^\(and \(> size 10\) \(not \(in kind draft 7\)\)\)' \
  build/filter <<<'size > 10 and not kind in [draft, 7]'
expect_failure 'syntax error at byte 4' build/filter <<<'a = ='
expect_failure limit build/filter < <(head -c 100000 /dev/zero | tr '\0' '(')

[[ $1 == Ninja ]] || exit 0
sed -i 's/while (accept(","))/while (accept(",") \&\& !at("]"))/' hand_written.cpp
cmake --build build --target twins_test
expect_failure 'accepts-invalid.* , \].*Follows[A-Za-z]* \(Failed\)' \
  ctest --test-dir build --output-on-failure -R Follows
