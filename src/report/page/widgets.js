// The parts that every page is made of. Text reaches the document only as text nodes.
"use strict";

const PAGE_SIZE = 100;

// el("span.badge.good", {title: "..."}, children...): a child is a node, a string or an array.
function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  if (children[0]?.constructor === Object) Object.assign(node, children.shift());
  for (const child of children.flat(Infinity)) if (child || child === 0) node.append(child);
  return node;
}

const number = (n) => n.toLocaleString("en");
const counted = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
const badge = (text, tone) => el(`span.badge.${tone}`, text);
const card = (value, label, note) =>
  el("div.card", el("strong", number(value)), label, el("div.faint", note));

// What is shown lives in the address after its "#", so that a view can be linked to.
const readState = () => new URLSearchParams(location.hash.slice(1));
const address = (state) => "#" + new URLSearchParams(state);
const link = (text, state) => el("a.name", {href: address(state)}, text);

// A Map from each key that `keysOf` gives for an item to the items.
function groupBy(items, keysOf) {
  const groups = new Map();
  for (const item of items)
    for (const key of [keysOf(item)].flat()) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push(item);
    }
  return groups;
}

// Pairs of a label and its content; those without content are left out.
function facts(...pairs) {
  const present = pairs.filter(([, content]) => content && content.length !== 0);
  return el("dl", present.map(([label, content]) => [el("dt", label), el("dd", content)]));
}

const code = (text) => text && el("code", text);
const assignments = (values) =>
  typeof values === "string" ? values
    : Object.entries(values ?? {}).map(([term, value]) => `${term} = ${value}`).join("\n");

// A part is {label, count, tone, state}; a click on it shows that state.
function bar(parts) {
  return el("div.bar", parts.filter((part) => part.count).map((part) => {
    const title = `${part.label}: ${number(part.count)}`;
    const node = el(`a.${part.tone}`, {href: address(part.state), title});
    node.style.flex = part.count;
    return node;
  }));
}

function legend(parts) {
  return el("div.legend", parts.filter((part) => part.count).map((part) =>
    el(`a.${part.tone}`, {href: address(part.state)}, `${number(part.count)} ${part.label}`)));
}

// A view is a searchable list: {id, title, noun, items, columns, filters, words(item), cells(item),
// detail(item)}. A filter is {id, label, choices, test(item, choice)}. Only a page of rows is in
// the document, and a row's detail is made when it opens.
function matchingItems(view, state) {
  const words = (state.get("q") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length) view.index ??= view.items.map((item) => view.words(item).join(" ").toLowerCase());
  const filters = view.filters.filter((filter) => state.get(filter.id));
  return view.items.filter((item, i) =>
    filters.every((filter) => filter.test(item, state.get(filter.id))) &&
    words.every((word) => view.index[i].includes(word)));
}

function listRow(view, item, open) {
  const row = el("details", {open}, el("summary", view.cells(item).map((cell) => el("span", cell))));
  const fill = () => row.open && row.children.length === 1 && row.append(view.detail(item));
  row.addEventListener("toggle", fill);
  fill();
  return row;
}

function listControls(view, state, refresh) {
  const change = (key) => (event) => {
    if (event.target.value) state.set(key, event.target.value);
    else state.delete(key);
    state.set("view", view.id);
    refresh();
    history.replaceState(null, "", address(state));
  };
  const search = el("input", {
    type: "search", placeholder: `Search ${view.noun}s`, ariaLabel: "Search",
    value: state.get("q") ?? "", oninput: change("q"),
  });
  return [search, view.filters.map((filter) =>
    el("select", {name: filter.id, ariaLabel: filter.label, onchange: change(filter.id)},
      el("option", {value: ""}, `Any ${filter.label}`),
      filter.choices.map((choice) => el("option", {selected: state.get(filter.id) === choice}, choice))))];
}

function list(view, state) {
  const count = el("span.faint", {id: "count"}), rows = el("div", {id: "rows"}), more = el("button");
  let items = [];
  function extend() {
    const shown = rows.children.length;
    for (const item of items.slice(shown, shown + PAGE_SIZE))
      rows.append(listRow(view, item, items.length <= 3));
    const left = items.length - rows.children.length;
    more.hidden = left === 0;
    more.textContent = `Show more (${number(left)} left)`;
  }
  function refresh() {
    items = matchingItems(view, state);
    count.textContent = `${number(items.length)} of ${counted(view.items.length, view.noun)}`;
    rows.replaceChildren();
    extend();
  }
  more.onclick = extend;
  refresh();
  return [el("div.controls", listControls(view, state, refresh), count),
    el("div.heading", view.columns.map((column) => el("span", column))), rows, more];
}
