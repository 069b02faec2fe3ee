# shellcheck shell=bash
# Shared by the tests of whole processes. They run in a scratch folder outside the checkout.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
mkdir "$scratch/a folder"
cd "$scratch/a folder" || exit
unset DISPLAY WAYLAND_DISPLAY BEACHMARK_TUNING BEACHMARK_EXAMPLES
# English, whatever the machine speaks.
unset LC_ALL
export LC_MESSAGES=C
export BEACHMARK_HOME="$scratch/my home"
passed=0
failed=0

# check WHAT COMMAND...: the command succeeds.
check() {
  if "${@:2}"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $1" >&2
    tail -n 20 out err >&2 || true
  fi
}

# expect STATUS FILE TEXT ARGUMENT...: $beachmark ends with STATUS, FILE then holds TEXT, and the other stream is silent.
expect() {
  check "beachmark ${*:4} gives status $1 and '$3' in $2" ends_with "$@"
}

ends_with() {
  local status=0 silent=out
  [ "$1" != 0 ] || silent=err
  "${beachmark:?}" "${@:4}" >out 2>err || status=$?
  [ "$status" = "$1" ] && grep -qF -- "$3" "$2" && [ ! -s "$silent" ]
}

# value NAME FORMULA [TOLERANCE]: the first JSON value of that name in the file out is that of an awk formula.
value() {
  local found
  found=$(grep -oE "\"$1\":\\{\"value\":[^,}]*" out | sed -n '1s/.*://p') || true
  check "$1 is $2, got $found" awk "BEGIN { exit !(((${found:-0}) / ($2) - 1) ^ 2 < (${3:-1e-9}) ^ 2) }"
}

# Prints the count, and fails if any check did.
finish() {
  echo "$1: $passed passed, $failed failed"
  [ "$failed" = 0 ]
}
