#!/usr/bin/env bash
# FetchContent and add_subdirectory give the package's targets, and build only what is linked.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

mkdir repository
cp -r "$root"/{CMakeLists.txt,cmake,grammar,src} repository
git -C repository init --quiet --initial-branch=main
git -C repository add .
git -C repository -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet -m Copy
make_consumer

expect_text 'Parts: twinparse\.' \
  configure consumer bare "-DSUBDIRECTORY=$work/repository" "${without_libraries[@]}"

expect_text 'Parts: twinparse semantics workbench crosscheck cli\.' \
  configure consumer build "-DREPOSITORY=file://$work/repository" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
if grep -q -e -Werror build/compile_commands.json; then fail "warnings are errors"; fi
expect_text 'TWINPARSE_BUILD_TESTS:BOOL=OFF' cat build/CMakeCache.txt

cmake --build build
expect_manual_output 1 "$work/build/parsing"
[[ -z $(find build -name 'libtwinparse_workbench.a') ]] || fail "an unused part was built"
cmake --install build --prefix "$work/installed"
[[ ! -e $work/installed ]] || fail "twinparse installs itself with the project"
