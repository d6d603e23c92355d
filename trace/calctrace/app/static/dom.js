// Children become text. `html` is for markup from the server, which has escaped the user's words.
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag || "div");
  element.classList.add(...classes);
  fill(element, ...children);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (name === "html") element.innerHTML = value;
    else if (name.includes("-") || ["list", "role"].includes(name)) element.setAttribute(name, value);
    else element[name] = value;
  }
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((each) => each || each === 0));
  return element;
}

export const plain = (html) => h("p", { html }).textContent;

export const button = (words, onclick, kind = "", more = {}) =>
  h(`button${kind}`, { type: "button", onclick, ...more }, words);

// Drawn, since not every machine has a font with such signs.
const ICONS = {
  remove: "M4 4l8 8M12 4l-8 8",
  copy: "M6 6h7v7H6zM3 10V3h7",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 2v9M4 7l4 4 4-4M3 14h10",
  undo: "M6 3L3 6l3 3M3 6h7a3.5 3.5 0 010 7H6",
  redo: "M10 3l3 3-3 3M13 6H6a3.5 3.5 0 000 7h4",
  solve: "M8 3.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M8 1v4.5M8 10.5V15M1 8h4.5M10.5 8H15",
  sweep: "M2 2v12h12M5 3c1 5 4 7 9 8",
};

export function iconButton(icon, label, onclick, more = {}) {
  const html = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`;
  return button(null, onclick, ".icon", { html, title: label, "aria-label": label, ...more });
}

export const option = (value, words) => h("option", { value }, words);

export const bar = ({ share, passes }) =>
  h(
    `span.meter${passes ? "" : ".fails"}`,
    { "aria-hidden": true },
    h("i", { style: `width:${100 * share}%` }),
  );

export function chooseFiles(take, accept = "", multiple = false) {
  const input = h("input", { type: "file", accept, multiple, onchange: () => take([...input.files]) });
  input.click();
}

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function menu(title, entries) {
  const close = () => (whole.open = false);
  const items = entries.map(([words, act]) =>
    button(words, () => (close(), whole.firstChild.focus(), act())),
  );
  const whole = h("details.menu", {}, h("summary", {}, title), h("div", {}, items));
  whole.addEventListener(
    "focusout",
    (event) => event.relatedTarget && !whole.contains(event.relatedTarget) && close(),
  );
  whole.addEventListener("keydown", (event) => event.key === "Escape" && (close(), whole.firstChild.focus()));
  return whole;
}

addEventListener("pointerdown", ({ target }) => {
  for (const each of document.querySelectorAll(".menu[open]")) each.open = each.contains(target);
});
