# shellcheck shell=bash
# shellcheck disable=SC2154 # srcdir and scratch come from env.sh
#
# Runs a suite against the faulty driver in front of lavapipe. Source it after env.sh.

faults=$srcdir/tests/faults/faults.tsv

# Builds the driver, and writes its manifest to faulty.json.
build_faulty_driver() {
    FAULTY_LIBRARY=$(jq -r .ICD.library_path "$LAVAPIPE")
    # Lavapipe's own limit is too large for any case to reach.
    export FAULTY_LIBRARY FAULTY_DRAW_LIMIT=70001
    jq -n --arg path "$scratch/faulty.so" '{file_format_version: "1.0.0",
        ICD: {library_path: $path, api_version: "1.3.0"}}' >faulty.json
    cc -shared -fPIC -Wl,-Bsymbolic -o faulty.so "$srcdir"/tests/faults/*.c -ldl
}

# commands_of FAULT
commands_of() {
    awk -F '\t' -v fault="$1" '$1 == fault { print $2 }' "$faults"
}

# run_valid SUITE COMMANDS OPTION...: the valid cases of these commands, with results in planted.json.
run_valid() {
    local suite=$1 command only=()
    for command in $2; do only+=(--only "$command.valid.*"); done
    shift 2
    "$VKEDGE" run "$suite" --icd "$scratch/faulty.json" --no-validation --timeout 20 \
        --results planted.json "${only[@]}" "$@" >planted.tap 2>&1
}

failed_cases() {
    jq -r '.cases[] | select(.status | test("Fail|Crash|Timeout")) | .name' planted.json
}

# catch SUITE FAULT: prints a case that passes without the fault and fails with it, or nothing.
catch() {
    local commands clean name skips=()
    commands=$(commands_of "$2")
    clean=clean-${commands// /-}
    if [ ! -e "$clean" ]; then
        run_valid "$1" "$commands"
        jq -r '.cases[] | select(.status != "Pass") | .name' planted.json >"$clean"
    fi
    while read -r name; do skips+=(--skip "$name"); done <"$clean"
    FAULT=$2 run_valid "$1" "$commands" --fail-fast "${skips[@]}"
    failed_cases | head -n 1
}
