#!/bin/bash
# A comparison of whole revisions, against reading one of them.
. "$(dirname "$0")/lib.sh"

need_shared
new=$SHARED/specs/docs-1.4.360

measure "model --stats, the installed registry" "$VKEDGE" model --stats
old_cpu=$cpu
measure "model --stats, 1.4.360" "$VKEDGE" model --stats --spec "$new"
new_cpu=$cpu
measure "diff" "$VKEDGE" diff "$REGISTRY" "$new" --format json
target "diff / model --stats on the installed registry" "$(calculate "$cpu / $old_cpu")" '<=' 60
target "diff / model --stats on 1.4.360" "$(calculate "$cpu / $new_cpu")" '<=' 60
target "diff, MiB" "$peak_mib" '<' 1024

done_measuring
