// What a person does on a page, for a script that runs after the page's own.
const said = [];
const say = (label, value) => said.push(`${label}: ${String(value).replaceAll("\n", " ")}`);
const all = (selector) => [...document.querySelectorAll(selector)];
const textOf = (selector) => all(selector).map((node) => node.textContent).join("|");

function enter(selector, value) {
  const control = document.querySelector(selector);
  control.value = value;
  control.dispatchEvent(new Event(control.tagName === "INPUT" ? "input" : "change"));
}

// The browser would send these two events only after the script has ended.
function follow(selector, text) {
  all(selector).find((node) => node.textContent.includes(text)).click();
  dispatchEvent(new Event("hashchange"));
}

function openRows() {
  for (const row of all("details")) {
    row.open = true;
    row.dispatchEvent(new Event("toggle"));
  }
}
