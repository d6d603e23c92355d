// One input of a case: its symbol, its meaning, its box and its unit.
import { joined, split, withComma } from "./amounts.js";
import { button, h, iconButton, option } from "./dom.js";
import { w } from "./words.js";

export const idOf = (path) => JSON.stringify(path);
const box = (path, more) =>
  h("input", { type: "text", autocomplete: "off", spellcheck: false, id: idOf(path), ...more });

// Where a fault can stand. `field` is for the line of help.
export function placed(element, path, field = null) {
  element.dataset.path = idOf(path);
  return Object.assign(element, { path, field });
}

export function row(form, field, path, control, ...more) {
  const needed = field.isRequired && h("span.needed", { title: w.required, "aria-hidden": true }, "*");
  const label = h(
    "label",
    { htmlFor: idOf(path) },
    field.symbol && h("span.symbol", { html: field.symbol }),
    h("span.meaning", { html: field.meaning }),
    needed,
  );
  return placed(
    h(`.field.${field.kind}${field.isWide ? ".wide" : ""}`, {}, label, h(".control", {}, control, more)),
    path,
    field,
  );
}

export function numberBox(form, field, path, emptied = undefined) {
  const given = form.store.asOnPage(form.store.at(path));
  const parts = split(given);
  // A bare number from a file has no unit, and gets none unasked.
  const unit = h("span.unit", { id: `unit${idOf(path)}` }, parts.digits ? parts.unit : field.unit);
  const input = box(path, {
    value: form.store.isGerman ? withComma(given) : parts.digits,
    placeholder: form.defaultAt(path, field) ?? "",
    "aria-describedby": unit.id,
    "aria-required": !!field.isRequired,
  });
  let usual = parts.unit || field.unit;
  input.oninput = () => {
    // A default stands in the usual unit.
    if (!input.value.trim() && input.placeholder) usual = field.unit;
    unit.textContent = split(input.value).unit ? "" : usual;
    form.store.set(path, form.store.asOnPage(joined(input.value, usual)) ?? emptied, input);
  };
  input.onblur = () => {
    const typed = split(input.value);
    // A slip such as 3OOO must not become the box's unit.
    if (typed.unit && !input.ariaInvalid)
      [input.value, unit.textContent, usual] = [typed.digits, typed.unit, typed.unit];
  };
  return h("span.amount", {}, input, unit);
}

export function number(form, field, path) {
  const tool = (kind, key) =>
    iconButton(kind, `${w[kind]} (${key})`, () => form.study(kind, path, field), {
      tabIndex: -1,
      name: kind,
    });
  const tools = h("span.tools", {}, tool("solve", "F2"), tool("sweep", "F4"));
  const whole = row(form, field, path, numberBox(form, field, path), tools);
  whole.onkeydown = (event) => {
    const kind = { F2: "solve", F4: "sweep" }[event.key];
    if (kind && !event.altKey && !event.ctrlKey) form.study(kind, path, field);
  };
  return whole;
}

export function selectBox(
  form,
  field,
  path,
  choose = (value, select) => form.store.set(path, value, select),
) {
  const given = form.store.at(path);
  const usual = field.options.find(([value]) => value === form.defaultAt(path, field));
  const options = [[undefined, usual ? w.byDefault(usual[1]) : "–"], ...field.options];
  if (!options.some(([value]) => value === given)) options.push([given, String(given) || w.choose]);
  const select = h(
    "select",
    { id: idOf(path) },
    options.map(([value, words]) => option(String(value ?? ""), words)),
  );
  select.selectedIndex = options.findIndex(([value]) => value === given);
  select.onchange = () => choose(options[select.selectedIndex][0], select);
  return select;
}

function textBox(form, path, offered) {
  const list =
    offered.length > 0 &&
    h(
      "datalist",
      { id: `list${idOf(path)}` },
      offered.map((each) => option(...each)),
    );
  const input = box(path, {
    value: form.store.at(path) ?? "",
    list: list ? list.id : undefined,
  });
  input.oninput = () => form.store.set(path, input.value.trim() || undefined, input);
  return [input, list];
}

// A name of its catalogue is typed into a box of its own.
function withCatalogue(form, field, path) {
  const given = form.store.at(path);
  const isNamed = given !== undefined && !field.options.some(([value]) => value === given);
  const options = [...field.options, [isNamed ? given : "", w.fromCatalogue]];
  const select = selectBox(form, { ...field, options }, path, (value) => form.store.set(path, value));
  if (!isNamed) return select;
  const name = h("input", {
    type: "text",
    value: given,
    id: idOf([...path, "name"]),
    placeholder: field.catalogue.match(/"(.*?)"/)?.[1],
    "aria-label": field.catalogue,
  });
  name.oninput = () => form.store.set(path, name.value.trim(), name);
  return [select, name];
}

export const choice = (form, field, path) =>
  row(form, field, path, (field.catalogue ? withCatalogue : selectBox)(form, field, path));

export const words = (form, field, path) => row(form, field, path, textBox(form, path, form.namesFor(field)));

// What the form has no box for stays in sight, since it takes part in the calculation.
export function raw(form, path, note = "") {
  const text = JSON.stringify(form.store.at(path));
  const shown = `${path.at(-1)} = ${text.length > 160 ? `${text.slice(0, 160)}…` : text}`;
  const remove = button(w.remove, () => form.store.set(path, undefined), "", { id: idOf(path) });
  return placed(h(".raw", {}, h("div", {}, note && h("p", {}, note), h("code", {}, shown)), remove), path);
}
