#!/bin/bash
# `make faults`: plants each fault in turn, and tells which case catches it.
# Usage: measure.sh [SUITE [FAULT...]]
given=${1:+$(realpath "$1")}
# shellcheck source=tests/env.sh
. "$(dirname "$0")/../env.sh"
# shellcheck source=tests/faults/plant.sh
. "$srcdir/tests/faults/plant.sh"

[ -n "$LAVAPIPE" ] || { echo "lavapipe is not installed (mesa-vulkan-drivers)" >&2 && exit 2; }
build_faulty_driver || exit 2
suite=${given:-$scratch/suite}
[ -n "$given" ] || "$VKEDGE" gen -o "$suite" || exit 2
[ -x "$suite/build/vkedge-suite" ] || "$VKEDGE" run "$suite" --list >/dev/null || exit 2
names=("${@:2}")
[ ${#names[@]} -gt 0 ] || mapfile -t names < <(grep -v '^#' "$faults" | cut -f 1)

caught=0
for fault in "${names[@]}"; do
    witness=$(catch "$suite" "$fault")
    if [ -n "$witness" ]; then
        caught=$((caught + 1))
    else
        witness="MISSED ($(reaching "$suite" "$fault" | wc -l) cases reach it)"
    fi
    printf '%-48s %s\n' "$fault" "$witness"
done
echo "$caught of ${#names[@]} faults caught"
[ $((caught * 100)) -ge $((${#names[@]} * 95)) ]
