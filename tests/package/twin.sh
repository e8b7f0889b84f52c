#!/usr/bin/env bash
# A written project builds and passes its tests, and twinparse_add_twin builds two twins into one
# target. Both engines print what `grammar parse` prints.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
twinparse=$prefix/bin/twinparse
export CXXFLAGS="${CXXFLAGS-} -Werror"

# expect_same PROGRAM FILE OPTIONS GRAMMAR...
expect_same() {
  local engine format
  for format in sexp json summary; do
    "$twinparse" grammar parse "${@:4}" --format $format ${3:+"$3"} "$2" >want 2>/dev/null ||
      echo "status $?" >>want
    for engine in descent bison; do
      "$1" --engine $engine --format $format ${3:+"$3"} "$2" >got 2>/dev/null ||
        echo "status $?" >>got
      cmp want got || fail "$1 differs in $engine and $format: $(diff want got | cut -c1-300)"
    done
  done
}

settings=$root/docs/examples/settings.y
"$twinparse" grammar twin "$settings" -o project
if command -v clang-format-14 >/dev/null; then
  clang-format-14 --dry-run -Werror project/src/* project/tests/*.cpp
fi
# Some warnings come only from the optimiser.
configure project project/build -DCMAKE_BUILD_TYPE=Release
cmake --build project/build
expect_text '0 tests failed out of 2' ctest --test-dir project/build --output-on-failure
printf '%s\n' 'a.b = -f(1, "x \" y") * (2 + c);' ' ' '[1,]; [];' 'a = ;' 'a.b' '"é" $ 2;' \
  $'NAME = "\xE9\t";\r' >settings.txt
expect_same project/build/settings settings.txt --lines "$settings"

# expect_limit PATTERN COMMAND...
expect_limit() {
  local status=0
  timeout 60 "${@:2}" 2>limit.err || status=$?
  [[ $status == 3 ]] || fail "${*:2} gave the status $status"
  has_text "$1" "$(<limit.err)"
}

head -c 30000 /dev/zero | tr '\0' '(' >deep.txt
expect_limit 'deep.txt:1:[0-9]+: error: the depth of nesting passes the limit of 20000' \
  project/build/settings deep.txt

mkdir -p user/include
printf '%s\n' %% "s: 'a' | error ';';" >user/2-words.y
cat >user/stalls.l <<'END'
%%
"//" { while (input() != '\n') {} }
b    { yyless(0); return 'a'; }
.    { return *yytext; }
END
echo 'constexpr int mine = 0;' >user/include/runtime.h
cat >user/more.cpp <<'END'
#include "lua_syntax.h"
#include "number_2_words_syntax.h"
#include "runtime.h"
bool is_word() { return !number_2_words_syntax::parse("a").error && mine == 0; }
END
cat >user/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.22)
project(user CXX)
find_package(twinparse REQUIRED)
twinparse_add_twin(TARGET lua_twin GRAMMAR "$root/grammar/lua.y" SCANNER "$root/grammar/lua.l")
twinparse_add_twin(TARGET lua_twin GRAMMAR 2-words.y)
target_sources(lua_twin PRIVATE more.cpp)
target_include_directories(lua_twin PRIVATE include)
twinparse_add_twin(TARGET stalls GRAMMAR 2-words.y SCANNER stalls.l)
END
configure user user/build
cmake --build user/build
cat "$root"/tests/benchmarks/loops/*.lua >good.lua
echo 'local t = {1, 2 x = [[long]] }' >bad.lua
for file in good.lua bad.lua; do
  expect_same user/build/lua_twin $file '' "$root/grammar/lua.y" --scanner "$root/grammar/lua.l"
done

for text in 'a// no line end' ab; do
  printf %s "$text" >stall.txt
  expect_limit 'stall.txt:1:2: error: the scanner makes no progress' user/build/stalls stall.txt
done
printf 'aé' >wide.txt
expect_failure '"span":\[1,3\].*"found":"é"' user/build/stalls --format json wide.txt
