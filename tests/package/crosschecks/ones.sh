# shellcheck shell=sh
grep -qxE " *1( *\+ *1)* *" "$1"
