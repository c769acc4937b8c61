#!/bin/bash
# The whole suite: generation against fresh z3 processes, against itself with two jobs, and against
# compiling what it wrote.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
command -v z3 >/dev/null || skip_bench "z3 is not installed"

measure "gen -j1" "$VKEDGE" gen -j 1 -o suite
one_job=$wall generating=$cpu
target "peak memory, MiB" "$peak_mib" '<=' 1024
cases=$(jq '.cases | length' suite/manifest.json)

measure "gen -j2" "$VKEDGE" gen -j 2 -o suite
target "-j1 / -j2" "$(calculate "$one_job / $wall")" '>=' 1.6

measure "compile, runtime included" make -s -C suite -j 2
target "compile / gen, CPU" "$(calculate "$cpu / $generating")" '<=' 1

# Every twentieth query of a draw, a copy and a creation. z3 is stopped after two seconds, in its favour.
"$VKEDGE" gen --only vkCmdDrawIndirect --only vkCmdCopyBufferToImage --only vkCreateRenderPass \
    --queries queries -o sample 2>/dev/null
find queries -name '*.smt2' | sort | awk 'NR % 20 == 0' >chosen
# shellcheck disable=SC2016 # the inner shell expands it
measure "$(wc -l <chosen) fresh z3 processes" bash -c 'while read -r q; do z3 -T:2 "$q"; done <chosen; true'
target "gen per case / z3 per query, CPU" "$(calculate "($generating / $cases) / ($cpu / $(wc -l <chosen))")" '<=' 0.25

done_measuring
