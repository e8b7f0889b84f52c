#!/usr/bin/env bash
# twinparse_add_crosscheck in each of its forms.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
cp -r "$here/crosschecks" .
configure crosschecks build
expect_text '0 tests failed out of 5' ctest --test-dir build --output-on-failure -E faulty
expect_failure '"inputs":30,.*"kind":"accepts-invalid"' \
  ctest --test-dir build --output-on-failure -R faulty

# The tests read a Bison grammar with the Bison that the project has chosen.
printf '#!/bin/sh\ntouch "%s/used"\nexec bison "$@"\n' "$work" >chosen-bison
chmod +x chosen-bison
configure crosschecks build -DBISON_EXECUTABLE="$work/chosen-bison"
expect_text '0 tests failed out of 1' ctest --test-dir build --output-on-failure -R corpus
[[ -e used ]] || fail 'BISON_EXECUTABLE was ignored'

# The function's list of the options that end a COMMAND is the program's.
known=$(sed -n '/set(option_names/,/)/p' "$root/cmake/TwinparseAddCrosscheck.cmake")
for option in $("$prefix/bin/twinparse" crosscheck --help | grep -oP '^  (-\w,)?--\K[-a-z]+'); do
  [[ $option == help ]] || has_text " ${option}[ )]" "$known"
done
