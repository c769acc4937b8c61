// The page of a suite: its runs side by side, its coverage, or both.

// From the worst to the best.
const STATUS_TONES = new Map([
  ["Crash", "bad"], ["Timeout", "bad"], ["Fail", "bad"], ["UnexpectedPass", "bad"], ["Warn", "warn"],
  ["Flake", "warn"], ["ExpectedFail", "other"], ["Pass", "good"], ["Skip", "blank"],
]);
const STATUSES = [...STATUS_TONES.keys()];
const COVER_TONES = new Map([
  ["both sides", "good"], ["invalid side only", "info"], ["valid side only", "other"],
  ["formal but untested", "warn"], ["not formal", "blank"],
]);
const COVERS = [...COVER_TONES.keys()];
const KINDS = ["explicit", "implicit", "hostsync"];

const statusBadge = (status, text = status) =>
  status && badge(text, status === "Skip" ? "idle" : STATUS_TONES.get(status));
const runName = (index) => `Run ${index + 1}`;

// Each case with its result in each run, the worst first.
function joinCases(data, runs) {
  const cases = new Map((data.cases ?? []).map((test) => [test.name, {...test, results: []}]));
  runs.forEach((run, index) => {
    for (const result of run.cases) {
      const {name, expect, rules = []} = result;
      if (!cases.has(name)) cases.set(name, {name, expect, rules, results: []});
      cases.get(name).results[index] = result;
    }
  });
  const rank = (test) => STATUSES.indexOf(worstStatus(test.results) ?? "Skip");
  return [...cases.values()].map((test) => [rank(test), test]).sort((a, b) => a[0] - b[0])
    .map(([, test]) => test);
}

const worstStatus = (results) =>
  STATUSES.find((status) => results.some((result) => result?.status === status));

// With results, a side counts only where a case passed or the layer confirmed it.
function coverOf(rule) {
  const valid = rule.passed ?? rule.valid, invalid = rule.confirmed ?? rule.invalid;
  if (valid || invalid) return COVERS[valid && invalid ? 0 : invalid ? 1 : 2];
  return COVERS[rule.status === "formal" ? 3 : 4];
}

function joinRules(data, cases) {
  const casesOf = groupBy(cases, (test) => test.rules);
  if (!data.coverage) return [...casesOf].map(([id, tests]) => ({id, cases: tests}));
  for (const rule of data.coverage.rules) {
    rule.cases = casesOf.get(rule.id) ?? [];
    rule.cover = coverOf(rule);
  }
  return data.coverage.rules;
}

function runCard(run, index) {
  const parts = STATUSES.map((status) => ({
    label: status, count: run.totals[status], tone: STATUS_TONES.get(status),
    state: {view: "cases", status},
  }));
  const verdict = run.failed ? `${number(run.failed)} failed` : run.complete ? "Passed" : "Incomplete";
  return el("div.card",
    el(`strong.${verdict === "Passed" ? "good" : "bad"}`, `${runName(index)}: ${verdict}`),
    el("div", run.label), bar(parts), legend(parts),
    !run.complete && el("div.faint", "Some cases have no result."));
}

function coverageSummary(coverage) {
  const total = (key, label) => coverage.totals[key] && card(coverage.totals[key].rules, label,
    counted(coverage.totals[key].numbers, "explicit number"));
  const partsOf = (rules, state) => {
    const groups = groupBy(rules, (rule) => rule.cover);
    return COVERS.map((cover) => ({
      label: cover, count: groups.get(cover)?.length ?? 0, tone: COVER_TONES.get(cover),
      state: {view: "rules", cover, ...state},
    }));
  };
  const byKind = groupBy(coverage.rules, (rule) => rule.kind);
  return [
    el("h2", "Coverage"),
    el("div.cards", total("all", "rules"), total("formal", "formal"),
      total("valid", "with a valid case"), total("invalid", "with an invalid case"),
      total("confirmed", "confirmed by the layer")),
    el("div.chart", KINDS.filter((kind) => byKind.has(kind)).map((kind) => [
      el("span", kind), bar(partsOf(byKind.get(kind), {kind})),
      el("span.faint", number(byKind.get(kind).length))])),
    legend(partsOf(coverage.rules, {})),
    coverage.runs && el("p.faint",
      "A side counts where a valid case passed, or the layer named the rule in an invalid case."),
  ];
}

function caseLines(rule, expect, runs) {
  return rule.cases.filter((test) => test.expect === expect).map((test) =>
    el("div", link(test.name, {view: "cases", q: test.name}),
      runs.map((_, index) => [" ", statusBadge(test.results[index]?.status)])));
}

function rulesView(rules, runs, hasCoverage) {
  const count = (rule, expect) => rule.cases.filter((test) => test.expect === expect).length;
  const filters = [];
  if (hasCoverage)
    filters.push(
      {id: "kind", label: "kind", choices: KINDS, test: (rule, kind) => rule.kind === kind},
      {id: "model", label: "model status", choices: ["formal", "partial", "opaque"],
        test: (rule, status) => rule.status === status},
      {id: "cover", label: "coverage", choices: COVERS, test: (rule, cover) => rule.cover === cover});
  if (runs.length)
    filters.push({id: "status", label: "result", choices: STATUSES,
      test: (rule, status) => rule.cases.some((test) => hasStatus(test, status))});
  return {
    id: "rules", title: "Rules", noun: "rule", items: rules, filters,
    columns: ["Rule", "Model", "Valid / invalid", ...runs.map((_, index) => runName(index))],
    words: (rule) => [rule.id, rule.entity, rule.text, rule.formula, rule.no_valid, rule.no_invalid],
    cells: (rule) => [
      [el("span.name", rule.id), el("span.brief", rule.text)],
      rule.status && badge(rule.status, {formal: "good", partial: "warn"}[rule.status] ?? "idle"),
      `${count(rule, "valid")} / ${count(rule, "invalid")}`,
      ...runs.map((_, index) => statusBadge(worstStatus(rule.cases.map((test) => test.results[index])))),
    ],
    detail: (rule) => facts(
      ["Sentence", rule.text], ["Formula", code(rule.formula)], ["Source", code(rule.source)],
      ["Valid cases", caseLines(rule, "valid", runs)], ["Valid side", rule.no_valid],
      ["Invalid cases", caseLines(rule, "invalid", runs)], ["Invalid side", rule.no_invalid]),
  };
}

const hasStatus = (test, status) => test.results.some((result) => result.status === status);

function resultDetail(result) {
  return result && [
    statusBadge(result.status), ` ${((result.seconds ?? 0) * 1000).toFixed(1)} ms`,
    el("div", code(result.message)),
    result.reported?.length > 0 && el("div", "The layer named ", code(result.reported.join(", "))),
    result.after && el("div", "It fails only after ", code(result.after)),
    result.reason && el("div", "Known: ", result.reason),
  ];
}

function casesView(cases, rules, runs) {
  const ruleById = new Map(rules.map((rule) => [rule.id, rule]));
  const fromResults = (test, key) => test.results.find((result) => result?.[key])?.[key];
  const differs = (test) => new Set(runs.map((_, i) => test.results[i]?.status)).size > 1;
  const filters = [{id: "expect", label: "expectation", choices: ["valid", "invalid"],
    test: (test, expect) => test.expect === expect}];
  if (runs.length) filters.push({id: "status", label: "result", choices: STATUSES, test: hasStatus});
  if (runs.length > 1)
    filters.push({id: "runs", label: "agreement", choices: ["runs differ", "runs agree"],
      test: (test, choice) => differs(test) === (choice === "runs differ")});
  return {
    id: "cases", title: "Cases", noun: "case", items: cases, filters,
    columns: ["Case", ...runs.map((_, index) => runName(index))],
    words: (test) => [test.name, ...test.rules, ...test.results.map((result) => result.message)],
    cells: (test) => [
      [el("span.name", test.name), el("span.brief", fromResults(test, "message"))],
      ...runs.map((_, index) => statusBadge(test.results[index]?.status)),
    ],
    detail: (test) => facts(
      ["Rules", test.rules.map((id) =>
        el("div", link(id, {view: "rules", q: id}), el("div", ruleById.get(id)?.text)))],
      ["Formula", code(ruleById.get(test.rules[0])?.formula ?? fromResults(test, "formula"))],
      ["Values", code(assignments(test.values ?? fromResults(test, "values")))],
      ["Oracle", test.oracle],
      ["Needs", code([...test.features ?? [], ...test.extensions ?? []].join(", "))],
      ...runs.map((_, index) => [runName(index), resultDetail(test.results[index])])),
  };
}

function suitePage(data) {
  const runs = data.runs ?? [], cases = joinCases(data, runs), rules = joinRules(data, cases);
  const suite = data.coverage ? {id: data.coverage.suite, revision: data.coverage.revision}
    : runs[0].suite ?? {};
  const views = [rulesView(rules, runs, Boolean(data.coverage)), casesView(cases, rules, runs)];
  return {
    title: `${runs.length ? "Results" : "Coverage"} for Vulkan ${suite.revision ?? ""}`,
    subtitle: `Suite ${suite.id ?? ""}, ${counted(cases.length, "case")}`,
    summary: [
      runs.length > 0 && [el("h2", "Runs"), el("div.cards.wide", runs.map(runCard))],
      data.coverage && coverageSummary(data.coverage),
    ],
    // Failures come first, where there are any.
    views: runs.some((run) => run.failed) || !data.coverage ? views.reverse() : views,
  };
}
