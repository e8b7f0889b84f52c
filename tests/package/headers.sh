#!/usr/bin/env bash
# Each released path and name is still there, each installed header compiles alone,
# and the package shows nothing of Flex or Bison.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
cd "$prefix/include"

while read -r header; do
  [[ -f $header ]] || fail "$header was released, and is no longer installed"
done <"$here/released_headers.txt"

if grep -rnE '[^.[:alnum:]](yy|YY)|\.tab\.h|#include <(FlexLexer|gmp|fmt|pugi)' .; then
  fail "a public header shows a private dependency"
fi
symbols=$(nm --demangle --defined-only --extern-only "$prefix"/lib*/libtwinparse_*.a)
has_text twinparse_calc_ "$symbols"
if grep -E '^[0-9a-f]+ . yy' <<<"$symbols"; then fail "these would clash with a program's own"; fi

compile() { "$CXX" -std=c++20 -Wall -Wextra -Werror -I. "$@"; }

compile -fsyntax-only "$here/released_names.cpp"

# compile_alone HEADER OPTION...
compile_alone() { compile "${@:2}" -fsyntax-only -x c++ - <<<"#include <$1>"; }

# The headers that the manual names get no help. For the others the standard library is
# precompiled, which takes a fraction of the time but cannot notice a missing standard header.
grep -rhE '^#include <[a-z_]+>' twinparse | sort -u >"$work/standard.h"
compile -x c++-header "$work/standard.h" -o "$work/standard.h.gch"
find twinparse -name '*.h' | while read -r header; do
  if grep -qF "<$header>" "$root/docs/reference/library.md"; then
    compile_alone "$header"
  else
    compile_alone "$header" -include "$work/standard.h"
  fi
done
