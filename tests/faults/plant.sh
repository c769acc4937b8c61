# shellcheck shell=bash
# shellcheck disable=SC2154 # srcdir and scratch come from env.sh
#
# Runs a compiled suite against the faulty driver in front of lavapipe. Source it after env.sh.

faults=$srcdir/tests/faults/faults.tsv

# Builds the driver, and writes its manifest to faulty.json.
build_faulty_driver() {
    FAULTY_LIBRARY=$(jq -r .ICD.library_path "$LAVAPIPE")
    # Lavapipe's own limit is too large for any case to reach.
    export FAULTY_LIBRARY FAULTY_DRAW_LIMIT=70001
    jq -n --arg path "$scratch/faulty.so" '{file_format_version: "1.0.0",
        ICD: {library_path: $path, api_version: "1.3.0"}}' >faulty.json
    cc -shared -fPIC -pthread -Wl,-Bsymbolic -o faulty.so "$srcdir"/tests/faults/*.c -ldl
}

# commands_of FAULT
commands_of() {
    awk -F '\t' -v fault="$1" '$1 == fault { print $2 }' "$faults"
}

# run_faulty SUITE OPTION...: the results go to planted.json.
run_faulty() {
    rm -f planted.json
    "$1/build/vkedge-suite" --icd "$scratch/faulty.json" --no-validation --timeout 20 \
        --results planted.json "${@:2}" >planted.tap 2>&1
}

# run_valid SUITE COMMANDS OPTION...: the valid cases of these commands.
run_valid() {
    local command only=()
    for command in $2; do only+=(--only "$command.valid.*"); done
    run_faulty "$1" "${only[@]}" "${@:3}"
}

# reaching SUITE FAULT: prints the cases of the fault's commands that pass without it, and that make
# a call which it would change. Each command is surveyed once, for all faults.
reaching() {
    local command
    for command in $(commands_of "$2"); do
        if [ ! -e "$command.reached" ]; then
            : >survey
            FAULT='' FAULTY_SURVEY=$scratch/survey run_valid "$1" "$command" --no-retry
            [ ! -e planted.json ] || jq -r '.cases[] | select(.status == "Pass") | .name' planted.json |
                awk 'FILENAME == "-" { passed[$1]; next } $2 in passed' - survey >"$command.reached"
            touch "$command.reached"
        fi
        awk -v fault="$2" '$1 == fault && !seen[$2]++ { print $2 }' "$command.reached"
    done
}

# catch SUITE FAULT: prints a case that passes without the fault and fails with it, or nothing.
catch() {
    local name only=()
    while read -r name; do only+=(--only "$name"); done < <(reaching "$1" "$2")
    [ ${#only[@]} -gt 0 ] || return 0
    FAULT=$2 run_faulty "$1" --fail-fast "${only[@]}"
    jq -r 'first(.cases[] | select(.status | test("Fail|Crash|Timeout")) | .name)' planted.json
}
