# shellcheck shell=bash
#
# TAP for a test in bash. See env.sh for the variables and the scratch folder.
#
#     #!/bin/bash
#     . "$(dirname "$0")/tap.sh"
#     run "$VKEDGE" --version
#     status_is 0 "--version succeeds"
#     stdout_has vkedge "--version names the program"
#     done_testing

# shellcheck source=tests/env.sh
. "$(dirname "${BASH_SOURCE[0]}")/env.sh"

tap_count=0
tap_failures=0
status=0
stdout=$scratch/.stdout
stderr=$scratch/.stderr

# note TEXT
note() {
    printf '%s\n' "$*" | sed 's/^/# /'
}

# pass NAME
pass() {
    printf 'ok %d - %s\n' $((++tap_count)) "${1//[#$'\n']/ }"
}

# fail NAME [DETAIL...]
fail() {
    printf 'not ok %d - %s\n' $((++tap_count)) "${1//[#$'\n']/ }"
    tap_failures=$((tap_failures + 1))
    shift
    local detail
    for detail; do note "$detail"; done
    return 1
}

# skip NAME REASON
skip() {
    printf 'ok %d - %s # SKIP %s\n' $((++tap_count)) "$1" "$2"
}

# skip_rest REASON: ends the script.
skip_rest() {
    skip "the remaining tests" "$1"
    done_testing
}

# Each of these ends the script, with a skip, where the thing is absent.
need_shared() {
    [ -n "$SHARED" ] || skip_rest "no ../shared folder with real revisions; see VKEDGE_SHARED"
}
need_lavapipe() {
    [ -n "$LAVAPIPE" ] || skip_rest "lavapipe is not installed (mesa-vulkan-drivers)"
}
need_program() {
    command -v "$1" >/dev/null || skip_rest "$1 is not installed"
}

# ok NAME COMMAND...: passes when the command succeeds.
ok() {
    local name=$1
    shift
    if "$@" >"$scratch/.ok" 2>&1; then
        pass "$name"
    else
        fail "$name" "failed: $*" "$(tail -n 40 "$scratch/.ok")"
    fi
}

# is GOT WANT NAME
is() {
    if [ "$1" = "$2" ]; then pass "$3"; else fail "$3" " got: $1" "want: $2"; fi
}

# like GOT REGEX NAME
like() {
    if [[ $1 =~ $2 ]]; then pass "$3"; else fail "$3" " got: $1" "want: /$2/"; fi
}

# run COMMAND...: sets $status, and fills the files $stdout and $stderr.
run() {
    status=0
    "$@" >"$stdout" 2>"$stderr" || status=$?
    # A test that looks only at the output must not hide what a sanitizer found.
    if grep -qE '^SUMMARY: [A-Za-z]*Sanitizer|: runtime error: ' "$stderr"; then
        fail "no sanitizer report from: $*" "$(head -n 40 "$stderr")"
    fi
}

# status_is STATUS NAME: of the last run.
status_is() {
    if [ "$status" = "$1" ]; then
        pass "$2"
    else
        fail "$2" "exit status $status, not $1" "$(tail -n 20 "$stderr")"
    fi
}

# file_has FILE TEXT NAME, file_lacks FILE TEXT NAME: the text is literal.
file_has() {
    if grep -qF -e "$2" "$1"; then pass "$3"; else fail "$3" "lacks: $2" "$(head -n 20 "$1")"; fi
}
file_lacks() {
    if [ -f "$1" ] && ! grep -qF -e "$2" "$1"; then
        pass "$3"
    else
        fail "$3" "$(grep -F -m 5 -e "$2" "$1" 2>&1)"
    fi
}

# stdout_has TEXT NAME, and so on: of the last run.
stdout_has() { file_has "$stdout" "$@"; }
stdout_lacks() { file_lacks "$stdout" "$@"; }
stderr_has() { file_has "$stderr" "$@"; }

# json_is FILTER WANT NAME [FILE]: what jq makes of the file, by default the last run's output.
json_is() {
    is "$(jq -rc "$1" "${4:-$stdout}" 2>&1)" "$2" "$3"
}

# refuses NAME MESSAGE COMMAND...: passes when the command exits with 2 and says MESSAGE.
refuses() {
    local name=$1 message=$2
    shift 2
    run "$@"
    if [ "$status" = 2 ] && grep -qF -e "$message" "$stderr"; then
        pass "$name"
    else
        fail "$name" "want exit status 2 and: $message" "got $status and: $(head "$stderr")"
    fi
}

done_testing() {
    [ "$tap_count" -gt 0 ] || fail "the script makes a check"
    echo "1..$tap_count"
    exit $((tap_failures > 0))
}
