// The page of a difference between two revisions.

// Changes of meaning first.
const CLASS_TONES = new Map([
  ["tightened", "bad"], ["relaxed", "good"], ["changed", "other"], ["added", "info"],
  ["removed", "warn"], ["unknown", "idle"], ["split", "blank"], ["merged", "blank"],
  ["renumbered", "blank"], ["reworded", "blank"],
]);
const CLASSES = [...CLASS_TONES.keys()];

// `text` with each word that is not in its longest common subsequence with `other` inside a `tag`.
function markWords(text, other, tag) {
  const words = text.split(" "), others = other.split(" ");
  if (words.length * others.length > 1e6) return text;
  const common = Array.from({length: words.length + 1}, () => new Uint16Array(others.length + 1));
  for (let i = words.length - 1; i >= 0; i--)
    for (let j = others.length - 1; j >= 0; j--)
      common[i][j] = words[i] === others[j] ? common[i + 1][j + 1] + 1
        : Math.max(common[i + 1][j], common[i][j + 1]);
  let j = 0;
  return words.map((word, i) => {
    while (j < others.length && word !== others[j] && common[i][j + 1] > common[i + 1][j]) j++;
    if (word !== others[j]) return el(tag, word + " ");
    j++;
    return word + " ";
  });
}

function ruleBlocks(rules, others, tag) {
  const marked = (rule, key) => rules.length === 1 && others.length === 1
    ? markWords(rule[key], others[0][key], tag) : rule[key];
  return rules.map((rule) => el("div",
    el("div.name.faint", `${rule.id} (${rule.status}) ${rule.source}`),
    el("div", marked(rule, "text")),
    rule.status !== "opaque" && el("code", marked(rule, "formula"))));
}

function witnessFacts(change) {
  return [change.witness, change.reverse_witness].filter(Boolean).map((witness) => ["Witness", [
    `Valid in the ${witness.valid} revision and invalid in the ${witness.invalid}:\n`,
    code(assignments(witness.values)),
  ]]);
}

// An item is a group: the same change under one entity or, for a common rule, under many.
function changesView(diff) {
  const rank = (group) => CLASSES.indexOf(group[0].class);
  const groups = [...groupBy(diff.changes, (change) => change.group).values()];
  const rulesOf = (change) => [...change.new_rules, ...change.old_rules];
  return {
    id: "changes", title: "Changes", noun: "change", items: groups.sort((a, b) => rank(a) - rank(b)),
    columns: ["Rule", "Class", "Entities"],
    filters: [
      {id: "class", label: "class", choices: CLASSES, test: (group, name) => group[0].class === name},
      {id: "kind", label: "kind", choices: KINDS, test: (group, kind) => group[0].kind === kind},
    ],
    words: (group) => [...group.flatMap((change) => [change.entity, ...change.old, ...change.new]),
      ...rulesOf(group[0]).flatMap((rule) => [rule.text, rule.formula])],
    cells: ([change, ...others]) => [
      [el("span.name", rulesOf(change)[0].id), el("span.brief", rulesOf(change)[0].text)],
      badge(change.class, CLASS_TONES.get(change.class).replace("blank", "idle")),
      number(others.length + 1),
    ],
    detail: (group) => facts(
      ["Old", ruleBlocks(group[0].old_rules, group[0].new_rules, "del")],
      ["New", ruleBlocks(group[0].new_rules, group[0].old_rules, "ins")],
      ["Note", group[0].note], ...witnessFacts(group[0]),
      ["Under", code(group.map((change) => change.entity).join(", "))]),
  };
}

// A list of what gained or lost something: each item has a name, `change`, `old` and `new`.
function coverageView(id, title, noun, items) {
  const choices = [...new Set(items.map((item) => item.change))];
  const name = (item) => item.name ?? item.id;
  return {
    id, title, noun, items, columns: [title, "Change", "Old", "New"],
    filters: [{id: "change", label: "change", choices, test: (item, change) => item.change === change}],
    words: (item) => [name(item), item.entity],
    cells: (item) => [el("span.name", name(item)),
      badge(item.change, /gained|added/.test(item.change) ? "good" : "warn"), item.old, item.new],
    detail: (item) => facts(["Entity", code(item.entity)], ["Was", code(item.old_id)]),
  };
}

function diffPage({diff}) {
  const changes = changesView(diff), byClass = groupBy(changes.items, (group) => group[0].class);
  const parts = CLASSES.map((name) => ({
    label: name, count: byClass.get(name)?.length ?? 0, tone: CLASS_TONES.get(name),
    state: {view: "changes", class: name},
  }));
  const sum = (...names) => parts.filter((part) => names.includes(part.label))
    .reduce((total, part) => total + part.count, 0);
  const {model, conditions, tested, cases} = diff.coverage;
  return {
    title: `From Vulkan ${diff.old.revision} to ${diff.new.revision}`,
    subtitle: `${diff.old.path} against ${diff.new.path}`,
    summary: [
      el("h2", "Changes"),
      el("div.cards", card(sum("tightened", "relaxed", "changed"), "proved to differ"),
        card(sum("added"), "added"), card(sum("removed"), "removed"),
        card(sum("unknown"), "to be read"),
        card(sum("split", "merged", "renumbered", "reworded"), "with the same meaning")),
      el("div.chart", el("span", "by class"), bar(parts), el("span.faint", number(changes.items.length))),
      legend(parts),
      el("p.faint", `A common rule counts once. ${counted(diff.unchanged, "rule")} did not change.`),
    ],
    views: [changes, coverageView("model", "Formal model", "rule", model),
      conditions && coverageView("conditions", "Conditions", "rule", conditions),
      tested && coverageView("tested", "Tested rules", "rule", tested),
      cases && coverageView("cases", "Cases", "case", cases)].filter(Boolean),
  };
}
