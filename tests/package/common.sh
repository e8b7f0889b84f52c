# shellcheck shell=bash
# What all package tests share. They work in a temporary folder with a space in its path.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=${here%/tests/package}
work=$(mktemp -d "${TMPDIR:-/tmp}/twinparse test.XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$work"

prefix="$work/the prefix"
export CMAKE_BUILD_PARALLEL_LEVEL=4 LC_ALL=C
unset CMAKE_BUILD_TYPE CMAKE_GENERATOR
case ${1-Ninja} in
  Make) export CMAKE_GENERATOR='Unix Makefiles' ;;
  Ninja) export CMAKE_GENERATOR=Ninja ;;
esac

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect_text PATTERN COMMAND...  The command succeeds, and its output has the pattern.
expect_text() {
  local pattern=$1 output
  shift
  output=$("$@" 2>&1) || fail "$* said: $output"
  has_text "$pattern" "$output"
}

# expect_failure PATTERN COMMAND...  The command fails, and its output has the pattern.
expect_failure() {
  local pattern=$1 output
  shift
  if output=$("$@" 2>&1); then fail "$* succeeded and said: $output"; fi
  has_text "$pattern" "$output"
}

# CMake wraps its messages, so all runs of blanks and line ends count as one blank.
has_text() {
  [[ $(tr -s ' \n' ' ' <<<"$2") =~ $1 ]] || fail "'$1' is not in: $2"
}

# Every test uses a prefix that was moved. The component keeps install_manifest.txt as it is.
install_package() {
  cmake --install "$TWINPARSE_BUILD" --component Unspecified --prefix "$work/first" >/dev/null
  mv "$work/first" "$prefix"
}

# configure SOURCE BUILD OPTION...
configure() {
  cmake -S "$1" -B "$2" -DCMAKE_PREFIX_PATH="$prefix" "${@:3}"
}

expect_agreement() {
  expect_text agree "$1" compare "$root"/docs/examples/*.pas
}

# manual_block LANGUAGE N  prints the Nth block of that language in docs/reference/library.md.
manual_block() {
  awk -v fence="\`\`\`$1" -v wanted="$2" \
    '/^```$/ { inside = 0 } inside { print } $0 == fence { inside = ++seen == wanted }' \
    "$root/docs/reference/library.md"
}

# A project whose programs are the examples of docs/reference/library.md.
make_consumer() {
  cp -r "$here/consumer" .
  manual_block cpp 1 >consumer/parsing.cpp
  manual_block cpp 2 >consumer/all_parts.cpp
}

# expect_manual_output N PROGRAM
expect_manual_output() {
  local output
  output=$(cd "$root" && "$2")
  diff <(manual_block text "$1") - <<<"$output"
}

# Options that hide every outside library.
# shellcheck disable=SC2034
without_libraries=(-DCMAKE_DISABLE_FIND_PACKAGE_{fmt,pugixml,CLI11,PkgConfig}'=ON'
  "-DCMAKE_FIND_ROOT_PATH=$work/nothing" -DCMAKE_FIND_ROOT_PATH_MODE_{INCLUDE,LIBRARY}'=ONLY')
