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

export const button = (words, onclick, kind = "", more = {}) =>
  h(`button${kind}`, { type: "button", onclick, ...more }, words);

export const iconButton = (sign, label, onclick, more = {}) =>
  button(sign, onclick, ".icon", { title: label, "aria-label": label, ...more });

export const option = (value, words) => h("option", { value }, words);

export const bar = ({ share, passes }) =>
  h(`span.meter${passes ? "" : ".fails"}`, { "aria-hidden": true }, h("i", { style: `width:${100 * share}%` }));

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
  const items = entries.map(([words, act]) => button(words, () => (close(), whole.firstChild.focus(), act())));
  const whole = h("details.menu", {}, h("summary", {}, title), h("div", {}, items));
  whole.addEventListener("focusout", (event) => event.relatedTarget && !whole.contains(event.relatedTarget) && close());
  whole.onkeydown = (event) => event.key === "Escape" && (close(), whole.firstChild.focus());
  return whole;
}

addEventListener("pointerdown", ({ target }) => {
  for (const each of document.querySelectorAll(".menu[open]")) each.open = each.contains(target);
});
