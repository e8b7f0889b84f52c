#!/usr/bin/env bash
# add_parser.sh Make|Ninja  Plain grammars build in parallel, and Bison runs once for each.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
cp -r "$here/parsers" .

# This Bison is slow enough to lose any race for its header.
cat >bison <<END
#!/bin/sh
if [ "\$1" != --version ]; then echo run >>'$work/runs'; sleep 1; fi
exec bison "\$@"
END
chmod +x bison

# build_with_runs N TARGET
build_with_runs() {
  : >runs
  cmake --build build --parallel 16 --target "$2"
  (($(wc -l <runs) == $1)) || fail "Bison ran $(wc -l <runs) times, not $1"
}

configure parsers build "-DBISON_EXECUTABLE=$work/bison"
build_with_runs 4 all
expect_text '^11 3 $' build/host <<<'5 6'
expect_text '^9 24 30 $' build/trio
ls 'build/named report.txt'
diff -r "$here/parsers" parsers
build_with_runs 0 all

# A new token changes the others' numbers, so the scanner must be compiled again.
sed -i 's/^%token <number>/%token FIRST\n&/; s/= 1;/= 10;/' parsers/product/parser.y
build_with_runs 1 trio
expect_text '^9 240 30 $' build/trio

rm -r build/trio.parsers
build_with_runs 3 trio
expect_text '^9 240 30 $' build/trio
