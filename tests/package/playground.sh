#!/usr/bin/env bash
# The installed playground works after a move. A build without CodeMirror leaves out only `serve`.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
mkfifo printed
"$prefix/bin/twinparse" serve --timeout 300 >printed &
server=$!
trap 'kill $server; rm -rf "$work"' EXIT
read -r address <printed
[[ $address =~ ^http://127\.0\.0\.1:([0-9]+)/\?token=(.+)$ ]] || fail "no address in: $address"
port=${BASH_REMATCH[1]} token=${BASH_REMATCH[2]}

# request METHOD PATH [BODY]
request() {
  local body=${3-}
  exec 3<>"/dev/tcp/127.0.0.1/$port"
  printf '%s\r\n' "$1 $2 HTTP/1.1" "Host: 127.0.0.1:$port" "Authorization: Bearer $token" \
    "Content-Length: ${#body}" '' >&3
  printf %s "$body" >&3
  cat <&3
}

expect_text 'twinparse playground' request GET /
expect_text '^HTTP/1.1 200' request GET /codemirror/addon/mode/simple.js
expect_text '"count":"1"' request POST /api/trees '{"grammar":{"text":"S -> a"},"input":"a"}'

expect_text "'twinparse serve' is left out" \
  cmake -S "$root" -B without -DTWINPARSE_BUILD_TESTS=OFF "-DTWINPARSE_CODEMIRROR_DIR=$work"
targets=$(cmake --build without --target help)
has_text twinparse_cli "$targets"
[[ $targets != *twinparse_playground* ]] || fail "the playground is built without CodeMirror"
