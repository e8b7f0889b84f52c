#!/usr/bin/env bash
# The man page and both completions know every command and option that --help shows.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

install_package
twinparse=$prefix/bin/twinparse
page=$prefix/share/man/man1/twinparse.1
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/twinparse"

bash_offers() {
  local COMP_WORDS=(twinparse "$@") COMP_CWORD=$#
  _twinparse || true
  echo "<${COMPREPLY[*]}>"
}

# Stand-ins for zsh's completion functions print what they are given.
zsh_offers() {
  # shellcheck disable=SC2016
  zsh -fec '_arguments() { print -r -- "$@" }; _describe() { print -r -- "${(@P)2}" }
    script=$1; shift; words=(twinparse "$@"); CURRENT=$#words; source $script' \
    zsh "$prefix/share/zsh/site-functions/_twinparse" "$@"
}

check_command() {
  local option section in_bash in_zsh=
  section=$(sed -n "s/\\\\-/-/g; /^\.SS twinparse $*\$/,/^\.EE/p" "$page")
  in_bash=$(bash_offers "$@" -)
  if command -v zsh >/dev/null; then in_zsh=$(zsh_offers "$@" -); fi
  for option in $("$twinparse" "$@" --help | grep -oP '^  (-\w,)?\K--[-a-z]+'); do
    [[ $section == *"\\fB$option\\fR"* ]] || fail "the man page lacks $* $option"
    [[ $in_bash == *"$option"[\ \>]* ]] || fail "bash lacks $* $option"
    [[ -z $in_zsh || $in_zsh == *"$option"[=[]* ]] || fail "zsh lacks $* $option"
    ((++options))
  done
}

options=0
while read -r -a command; do
  check_command "${command[@]}"
done < <("$twinparse" --help | sed -n '/^Commands:/,/^$/s/^  \(.\{19\}\).*/\1/p')
((options > 100)) || fail "only $options options were found in the help"

expect_text '<grammar>' bash_offers gram
expect_text '<check>' bash_offers grammar ch
expect_text '<pascal plus prelin>' bash_offers parse -l p
expect_text '<sexp source summary>' bash_offers parse --format = s
expect_text '<>' bash_offers parse prog
if command -v zsh >/dev/null; then expect_text 'ambiguity:Find' zsh_offers grammar ''; fi
if command -v groff >/dev/null; then
  warnings=$(groff -man -ww -z "$page" 2>&1)
  [[ -z $warnings ]] || fail "$warnings"
fi
