#!/usr/bin/env bash
# Each public header compiles alone, and the package shows nothing of Flex or Bison.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
cd "$prefix/include"

if grep -rnE '[^.[:alnum:]](yy|YY)|\.tab\.h|#include <(FlexLexer|gmp|fmt|pugi)' .; then
  fail "a public header shows a private dependency"
fi
symbols=$(nm --demangle --defined-only --extern-only "$prefix"/lib*/libtwinparse_*.a)
has_text twinparse_calc_ "$symbols"
if grep -E '^[0-9a-f]+ . yy' <<<"$symbols"; then fail "these would clash with a program's own"; fi

find twinparse -name '*.h' | while read -r header; do
  "$CXX" -std=c++20 -Wall -Wextra -Werror -fsyntax-only -I. -x c++ - <<<"#include <$header>"
done
