#!/bin/bash
# `vkedge model --stats` against Python's mere loading of the same two files, and against itself on
# ten times the rules.
. "$(dirname "$0")/lib.sh"

[ -f "$REGISTRY/reg.py" ] || skip_bench "Khronos's reg.py is not installed (libvulkan-dev)"
command -v python3 >/dev/null || skip_bench "python3 is not installed"

# fastest LABEL COMMAND...: as measure, but $cpu is the least of five runs.
fastest() {
    local best='' line
    for _ in 1 2 3 4 5; do
        measure "$@" >"$scratch/.line" || exit
        if [ -z "$best" ] || awk "BEGIN { exit !($cpu < $best) }"; then
            best=$cpu line=$(cat "$scratch/.line")
        fi
    done
    cpu=$best
    echo "$line"
}

cat >load.py <<'END'
import json, sys
sys.path.insert(0, "modules")
import reg
reg.Registry().loadFile(sys.argv[1] + "/vk.xml")
with open(sys.argv[1] + "/validusage.json", encoding="utf-8") as file:
    json.load(file)
END

# Each copy gets VUIDs and a spelling of its own, so that no cache of sentences can stand in for
# the work: it starts with an empty element that no other copy has.
cat >tenfold.py <<'END'
import json, sys
with open(sys.argv[1], encoding="utf-8") as file:
    document = json.load(file)
for conditions in document["validation"].values():
    for rules in conditions.values():
        rules += [{"vuid": rule["vuid"].replace("VUID-", f"VUID-{copy}", 1),
                   "text": f'<span class="copy{copy}"></span>' + rule["text"]}
                  for copy in range(1, 10) for rule in rules]
json.dump(document, sys.stdout, indent=2)
END
mkdir tenfold
cp "$REGISTRY/vk.xml" tenfold
python3 tenfold.py "$REGISTRY/validusage.json" >tenfold/validusage.json || exit 2

# From a writable copy, so that Python is not charged for compiling its modules each time.
mkdir modules
cp -R "$REGISTRY"/*.py "$REGISTRY/spec_tools" modules
python3 -m compileall -q modules
fastest "Python: reg.py and json.load" python3 load.py "$REGISTRY"
python=$cpu
fastest "model --stats" "$VKEDGE" model --spec "$REGISTRY" --stats
model=$cpu memory=$peak_mib
fastest "model --stats, ten times the rules" "$VKEDGE" model --spec tenfold --stats

target "model / Python" "$(calculate "$model / $python")" '<=' 1.5
target "peak memory of model, MiB" "$memory" '<' 200
target "ten times the rules / model" "$(calculate "$cpu / $model")" '<=' 12
done_measuring
