# shellcheck shell=bash
# shellcheck disable=SC2034 # the variables are for the scripts that source this file
#
# For a benchmark in bash. See tests/env.sh for the variables and the scratch folder. A benchmark
# judges ratios between measurements of one run, never times, and ends with `done_measuring`.

# shellcheck source=tests/env.sh
. "$(dirname "${BASH_SOURCE[0]}")/../tests/env.sh"

misses=0
stdout=$scratch/.stdout
stderr=$scratch/.stderr

# skip_bench REASON: ends the script.
skip_bench() {
    echo "skipped: $1"
    done_measuring
}

need_shared() {
    [ -n "$SHARED" ] || skip_bench "no ../shared folder with real revisions; see VKEDGE_SHARED"
}

# measure LABEL COMMAND...: sets $wall and $cpu (seconds, children included) and $peak_mib, and
# fills the files $stdout and $stderr. An exit status above 1 ends the benchmark.
measure() {
    local label=$1 status=0 user system kib
    shift
    [ -x /usr/bin/time ] || skip_bench "GNU time is not installed"
    /usr/bin/time -q -o "$scratch/.time" -f '%e %U %S %M' "$@" >"$stdout" 2>"$stderr" || status=$?
    if [ "$status" -gt 1 ]; then
        echo "$label: exit status $status"
        tail "$stderr"
        exit 2
    fi
    read -r wall user system kib <"$scratch/.time"
    cpu=$(calculate "$user + $system")
    peak_mib=$((kib / 1024))
    printf '%-56s %8.2f s wall %8.2f s CPU %6d MiB\n' "$label" "$wall" "$cpu" "$peak_mib"
}

# calculate EXPRESSION: prints its value, to two decimals.
calculate() {
    awk "BEGIN { printf \"%.2f\", $1 }"
}

# target LABEL VALUE OPERATOR BOUND: for example, target "check / model" "$ratio" '<=' 60
target() {
    local verdict=met
    if [ -z "$2" ] || ! awk "BEGIN { exit !($2 $3 $4) }"; then
        verdict=MISSED
        misses=$((misses + 1))
    fi
    printf '%-56s %8s (target %s %s: %s)\n' "$1" "$2" "$3" "$4" "$verdict"
}

done_measuring() {
    exit $((misses > 0))
}
