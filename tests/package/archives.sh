#!/usr/bin/env bash
# The .tar.gz and the .deb. As root with TWINPARSE_TEST_DPKG=1, the .deb is really installed.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

cpack --config "$TWINPARSE_BUILD/CPackConfig.cmake" -B "$work/made"

mkdir unpacked
tar -xzf made/twinparse-*.tar.gz -C unpacked --strip-components=1
expect_agreement unpacked/bin/twinparse

command -v dpkg >/dev/null || exit 0
deb=$(echo "$work"/made/twinparse_*.deb)
depends=$(dpkg-deb --field "$deb" Depends)
has_text bison "$depends"
mapfile -t libraries < <(objdump -p unpacked/bin/twinparse | awk '$1 == "NEEDED" { print "*/" $2 }')
# Each line is like "libgmp10:amd64: /usr/lib/libgmp.so.10". Packages for other machines have some too.
owners=$(dpkg-query --search "${libraries[@]}" | grep "/$(uname -m)-linux-gnu/lib[^/]*$")
while IFS=: read -r owner _; do
  [[ " $depends," == *" $owner"[\ ,]* ]] || fail "$owner is not in: $depends"
done <<<"$owners"

# A twinparse that somebody has installed is left alone.
if [[ ${TWINPARSE_TEST_DPKG-} == 1 ]] && ((EUID == 0)) && ! dpkg --status twinparse &>/dev/null; then
  trap 'dpkg --purge twinparse; rm -rf "$work"' EXIT
  dpkg --install "$deb"
  usr=/usr prefix=
else
  dpkg-deb --extract "$deb" debian
  usr=$work/debian/usr prefix=$usr
fi

expect_agreement "$usr/bin/twinparse"
ls "$usr"/share/{bash-completion/completions/twinparse,zsh/vendor-completions/_twinparse}
make_consumer
configure consumer build
expect_text "twinparse_DIR:PATH=$usr/lib" cat build/CMakeCache.txt
cmake --build build
expect_manual_output 1 "$work/build/parsing"
