#!/bin/bash
# A check of the whole specification against reading it.
. "$(dirname "$0")/lib.sh"

# compare LABEL [OPTION...]
compare() {
    local label=$1 model_cpu
    shift
    measure "model --stats, $label" "$VKEDGE" model --stats "$@"
    model_cpu=$cpu
    measure "check, $label" "$VKEDGE" check "$@"
    target "check / model, $label" "$(calculate "$cpu / $model_cpu")" '<=' 60
    target "MiB for check, $label" "$peak_mib" '<' 1024
}

compare "the installed revision"
need_shared
compare 1.4.360 --spec "$SHARED/specs/docs-1.4.360"
done_measuring
