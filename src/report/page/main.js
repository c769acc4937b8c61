// Builds the page from its data, and follows the address.

// The reverse of pack() in page.c.
function unpack({strings, data}) {
  const keysOf = [];
  function value(packed) {
    if (typeof packed === "number") return strings[packed];
    if (!Array.isArray(packed)) return packed?.n ?? packed;
    if (packed[0] === null) return packed.slice(1).map(value);
    const keys = keysOf[packed[0]] ??= strings[packed[0]].split("\n"), object = {};
    for (let i = 1; i < packed.length; i++) object[keys[i - 1]] = value(packed[i]);
    return object;
  }
  return value(data);
}

function showPage(data) {
  const page = data.diff ? diffPage(data) : suitePage(data);
  const main = el("main");
  function showView() {
    const state = readState();
    const current = page.views.find((view) => view.id === state.get("view")) ?? page.views[0];
    const tabs = page.views.map((view) => el("a",
      {href: address({view: view.id}), ariaCurrent: view === current ? "page" : null},
      `${view.title} (${number(view.items.length)})`));
    main.replaceChildren(el("nav", tabs), ...list(current, state));
  }
  document.title = page.title;
  document.body.append(
    el("header", el("h1", page.title), el("p.faint", `${page.subtitle}; ${data.generator}`), page.summary),
    main);
  addEventListener("hashchange", showView);
  showView();
}

showPage(unpack(JSON.parse(document.getElementById("data").textContent)));
