#!/bin/bash
# Small cases a second on shared devices, against a process for each.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
[ -n "$LAVAPIPE" ] || skip_bench "lavapipe is not installed"
export VK_ICD_FILENAMES=$LAVAPIPE

measure "gen" "$VKEDGE" gen -o suite --only 'vkCmdDraw' --only 'vkCmdDrawIndirect' \
    --only vkCmdDrawIndexed --only vkCmdPushConstants --only vkCmdBindPipeline \
    --only vkCmdCopyBuffer --only vkCmdFillBuffer --only vkCmdUpdateBuffer
VKEDGE_CACHE='' measure "compile, with the runtime" "$VKEDGE" run suite --list
program=suite/build/vkedge-suite
measure "every case" $program --results all.json

# A small case runs, and takes less than 5 ms once its device exists.
mapfile -t others < <(jq -r '.cases[] | select(.status == "Skip" or .seconds >= 0.005) |
    "--skip", .name' all.json)
count() {
    jq '.cases | length' "$1"
}

measure "small cases" $program "${others[@]}" --results shared.json
shared_rate=$(calculate "$(count shared.json) / $wall")
# A twentieth of them, evenly spread, is enough to time.
measure "a twentieth of them with --isolate" $program "${others[@]}" --isolate --shard 1/20 \
    --results isolated.json
isolated_rate=$(calculate "$(count isolated.json) / $wall")
echo "$(count shared.json) small cases of $(count all.json): $shared_rate a second, $isolated_rate with --isolate"

target "small cases a second, default / --isolate" "$(calculate "$shared_rate / $isolated_rate")" '>=' 50
target "statuses that differ" "$(jq -s '(.[0].cases | INDEX(.name)) as $shared |
    [.[1].cases[] | select(.status != $shared[.name].status)] | length' shared.json isolated.json)" '==' 0
done_measuring
