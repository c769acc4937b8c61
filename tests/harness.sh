# shellcheck shell=bash
#
# For tests of the harness, in place of tap.sh: the suite of tests/data/harness in ./suite, built, and
# the driver of moody_driver.c in front of lavapipe.

# shellcheck source=tests/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/tap.sh"
need_lavapipe
[ -n "$OLD_LAYER" ] || skip_rest "the validation layer is not installed (vulkan-validationlayers)"

# assemble FIXTURE FOLDER
assemble() {
    cp -r "$srcdir/tests/data/$1" "$2" && chmod -R u+w "$2" && mkdir "$2/runtime" &&
        cp "$srcdir"/src/runtime/*.[ch] "$2/runtime" && cp "$srcdir/src/runtime/suite.mk" "$2/Makefile"
}

# suite OPTION...: runs the program, with its results in results.json.
suite() {
    run suite/build/vkedge-suite --results results.json "$@"
}

# field CASE KEY: from results.json. CASE is the end of a name.
field() {
    jq -rc --arg name "$1" ".cases[] | select(.name | endswith(\$name)) | .$2" results.json
}

# statuses [FILE]: in the order of the names.
# shellcheck disable=SC2120 # the file is optional
statuses() {
    jq -r '.cases | sort_by(.name) | map(.status) | join(" ")' "${1:-results.json}"
}

MOODY_LIBRARY=$(jq -r .ICD.library_path "$LAVAPIPE")
export MOODY_LIBRARY VK_LAYER_PATH=$OLD_LAYER VK_ICD_FILENAMES=$scratch/moody.json
unset VK_DRIVER_FILES
jq -n --arg path "$scratch/moody.so" '{file_format_version: "1.0.0",
    ICD: {library_path: $path, api_version: "1.3.0"}}' >moody.json
cc -shared -fPIC -o moody.so "$srcdir/tests/moody_driver.c" -ldl
assemble harness suite
run "$VKEDGE" run suite --list
is "$status $(cat "$stderr")" "0 " "the suite builds without a warning" || done_testing
