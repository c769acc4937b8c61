#!/bin/bash
# The HTML page with every rule of a large revision, against one with five rules. Each rule gets a
# made-up case, with results from two runs.
. "$(dirname "$0")/lib.sh"
. "$srcdir/tests/browser.sh"

need_shared
[ -n "$CHROMIUM" ] || skip_bench "Chromium is not installed"

mkdir suite
"$VKEDGE" model --spec "$SHARED/specs/docs-1.4.360" --format json | jq -c '
    {format, suite: "large", revision: "1.4.360", rules, cases: [.rules | to_entries[] |
        {name: "\(.value.entity).valid.edge_\(.key)", expect: "valid", rules: [.value.id],
         values: {offset: .key}, oracle: "effect"}]}' >suite/manifest.json
for device in first second; do
    jq -c --arg device $device '{format, suite: {id: .suite}, device: {name: $device},
        cases: [.cases[] | {name, expect, rules, status: "Pass", seconds: 0.001}]}' \
        suite/manifest.json >$device.json
done
target "rules on the page" "$(jq '.rules | length' suite/manifest.json)" '>=' 25000

measure "report --format html" "$VKEDGE" report first.json second.json --suite suite --format html
mv "$stdout" large.html
"$VKEDGE" coverage "$srcdir/tests/data/report/suite" --format html >small.html

# Each step is followed by a layout, as it would be on screen.
cat >script.js <<'END'
const lap = (step) => {
  const start = performance.now();
  step();
  document.body.offsetHeight;
  return performance.now() - start;
};
say("open", Math.round(performance.now() + lap(() => {})));
const words = ["b", "bu", "buf", "buffer", "buffer of", "buffer offset", "litres", ""];
say("search", Math.round(words.reduce((sum, word) => sum + lap(() => enter("input", word)), 0) / words.length));
END
milliseconds() {
    sed -n "s/^$1: //p" "$2"
}
for page in small large; do
    drive $page.html script.js >$page.txt
    echo "$page page: $(du -k $page.html | cut -f 1) KiB, opens in $(milliseconds open $page.txt) ms," \
        "$(milliseconds search $page.txt) ms a keystroke"
done
open=$(milliseconds open large.txt)
echo "opening, large page / small page:" "$(calculate "$open / $(milliseconds open small.txt)")"
target "a keystroke / opening the large page" "$(calculate "$(milliseconds search large.txt) / $open")" '<=' 0.2

done_measuring
