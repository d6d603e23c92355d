// Inputs that grow and shrink: lists of numbers, of parts, and tables under names.
import { idOf, numberBox, placed, raw, row, selectBox } from "./controls.js";
import { button, h, iconButton, plain } from "./dom.js";
import { notify } from "./faults.js";
import { isTable, own } from "./store.js";
import { w } from "./words.js";

export function group(field, path, ...children) {
  const head = h("p.head", { id: `head${idOf(path)}`, html: field.meaning });
  return placed(h(".group", { role: "group", "aria-labelledby": head.id }, head, children), path, field);
}

const adder = (path, add, isPossible = true) =>
  isPossible && button(`+ ${w.add}`, add, ".add", { id: idOf([...path, "+"]) });

function relist(form, path, list, focus) {
  form.store.set(path, list.length ? list : undefined);
  form.focus(focus ?? [...path, "+"]);
}

export function series(form, field, path) {
  const list = form.store.at(path) ?? [];
  if (!Array.isArray(list) || list.some((each) => typeof each === "object")) return raw(form, path);
  const entries = list.map((_, place) => {
    const at = [...path, place];
    const remove = iconButton("remove", w.removeEntry(place + 1), () =>
      relist(form, path, list.toSpliced(place, 1)),
    );
    return row(
      form,
      { ...field, meaning: String(place + 1), isRequired: false, title: field.meaning },
      at,
      numberBox(form, field, at, ""),
      remove,
    );
  });
  const add = () => relist(form, path, [...list, ""], [...path, list.length]);
  return group(field, path, h(".cells", {}, entries), adder(path, add, list.length < field.most));
}

export function parts(form, field, path) {
  const given = form.store.at(path);
  const isSingle = field.most === 1 && !Array.isArray(given);
  const list = given === undefined ? [] : isSingle ? [given] : given;
  if (!Array.isArray(list) || !list.every(isTable)) return raw(form, path);
  const pathOf = (place) => (isSingle ? path : [...path, place]);
  const become = (next, place) => {
    form.store.set(path, isSingle ? next[0] : next.length ? next : undefined);
    form.focus(place === undefined ? [...path, "+"] : pathOf(place));
  };
  let number = 1;
  const entries = list.map((entry, place) => {
    const count = Math.max(1, Math.floor(Number(entry.count)) || 1);
    const title = count > 1 ? `${number}–${number + count - 1}` : String(number);
    number += count;
    const tools = [
      field.isSequence &&
        place > 0 &&
        iconButton("up", w.moveUp(title), () =>
          become(list.toSpliced(place - 1, 2, entry, list[place - 1]), place - 1),
        ),
      list.length < field.most &&
        iconButton("copy", w.copyEntry(title), () =>
          become(list.toSpliced(place + 1, 0, structuredClone(entry)), place + 1),
        ),
      iconButton("remove", w.removeEntry(title), () => become(list.toSpliced(place, 1))),
    ];
    return part(form, field, pathOf(place), isSingle ? "" : title, tools);
  });
  // Like parts are mostly of one kind, but in a sequence each must say its own.
  const kind = field.isSequence && list.length ? "" : (list.at(-1)?.[field.selector?.key] ?? field.firstKind);
  const fresh = field.selector ? { [field.selector.key]: kind } : {};
  return group(
    field,
    path,
    entries,
    given === undefined && form.sharedAt(path) !== undefined && h("p.aside", {}, w.sharedList),
    adder(path, () => become([...list, fresh], list.length), list.length < field.most),
  );
}

function part(form, { selector, kinds }, path, title, tools) {
  const entry = form.store.at(path);
  const fieldsOf = (kind) => own(kinds, selector ? (kind ?? selector.default) : "") ?? [];
  const choose = (kind) => {
    const kept = Object.entries(entry).filter(([key]) => fieldsOf(kind).some((each) => each.key === key));
    form.store.set(
      path,
      Object.fromEntries([...(kind === undefined ? [] : [[selector.key, kind]]), ...kept]),
    );
  };
  const select = selector && selectBox(form, selector, [...path, selector.key], choose);
  select?.setAttribute("aria-label", plain(selector.meaning));
  const fields = fieldsOf(selector && entry[selector.key]);
  const head = h(".entry-head", {}, title && h("b", {}, title), select);
  const strays = form.strays(path, [...fields, ...(selector ? [selector] : [])]);
  return placed(
    h(
      ".entry",
      { role: "group", "aria-label": title || undefined },
      head,
      form.fields(fields, path, "cells"),
      strays,
      h(".entry-tools", {}, tools),
    ),
    path,
  );
}

export function named(form, field, path) {
  const tables = form.store.at(path) ?? {};
  if (!isTable(tables) || !Object.values(tables).every(isTable)) return raw(form, path);
  const entries = Object.entries(tables);
  const become = (next) => form.store.set(path, next.length ? Object.fromEntries(next) : undefined);
  const add = (table) => {
    let number = entries.length + 1;
    while (Object.hasOwn(tables, `S${number}`)) number++;
    become([...entries, [`S${number}`, structuredClone(table)]]);
    form.focus([...path, `S${number}`]);
  };
  const shown = entries.map(([name, table], place) => {
    const at = [...path, name];
    const rename = ({ target }) => {
      const wanted = target.value.trim();
      if (!wanted || Object.hasOwn(tables, wanted))
        return void ((target.value = name), notify(w.ownName, true));
      form.opened.add(idOf([...path, wanted]));
      // Once the focus has moved on, so that the new form can put it back there.
      setTimeout(() => {
        form.rename(path, name, wanted);
        if (document.activeElement === document.body)
          document.getElementById(idOf([...path, wanted]))?.focus();
      });
    };
    const content = () => [
      h(
        ".entry-head",
        {},
        h("input", { type: "text", value: name, onchange: rename, id: idOf(at), "aria-label": w.name }),
        h("span.spring"),
        entries.length < field.most && iconButton("copy", w.copyEntry(name), () => add(table)),
        iconButton(
          "remove",
          w.removeEntry(name),
          () => (become(entries.toSpliced(place, 1)), form.focus([...path, "+"])),
        ),
      ),
      form.topics(field.topics, at),
    ];
    return placed(form.fold(".entry.named", at, name, content), at);
  });
  return group(
    field,
    path,
    shown,
    adder(path, () => add({}), entries.length < field.most),
  );
}

export function overrides(form) {
  const path = ["override"];
  const name = h("input", {
    type: "text",
    placeholder: w.resultName,
    "aria-label": w.resultName,
    id: idOf([...path, "+"]),
  });
  const add = () => {
    const at = [...path, name.value.trim()];
    if (!at[1]) return name.focus();
    form.store.set(at, form.store.at(at) ?? { value: "" });
    form.focus(at);
  };
  name.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  const entries = Object.entries(form.store.at(path) ?? {}).map(([key, given]) => {
    const at = [...path, key];
    if (isTable(given) && !("value" in given)) return raw(form, at);
    const { value, reason = "" } = isTable(given) ? given : { value: given };
    const write = ({ target }) => {
      const why = boxes[1].value.trim();
      const typed = form.store.asOnPage(boxes[0].value);
      form.store.set(at, why ? { value: typed, reason: why } : typed, target);
    };
    const boxes = [
      [form.store.asOnPage(value), w.valueWithUnit, at],
      [reason, w.reason, [...at, "reason"]],
    ].map(([text, label, place]) =>
      h("input", {
        type: "text",
        value: text,
        placeholder: label,
        "aria-label": `${key}: ${label}`,
        id: idOf(place),
        oninput: write,
      }),
    );
    const remove = iconButton("remove", w.removeEntry(key), () => form.store.set(at, undefined));
    return placed(
      h(
        ".entry",
        {},
        h(".entry-head", {}, h("code", {}, key), h("span.spring"), remove),
        h(".pair", {}, boxes),
      ),
      at,
    );
  });
  return [h("p.aside", {}, w.overrideHelp), entries, h(".pair", {}, name, button(`+ ${w.add}`, add, ".add"))];
}
