// Inputs that are files: a table of forces, measured points, the logo.
import { idOf, raw } from "./controls.js";
import { button, chooseFiles, download, h, iconButton } from "./dom.js";
import { notifyOf } from "./faults.js";
import { contentOf, upload } from "./files.js";
import { group } from "./lists.js";
import { isTable, own, put } from "./store.js";
import { w } from "./words.js";

const FIRST_ROWS = 30;
export const TABLES = ".csv,.tsv,.txt,.xlsx,.xlsm";
const lastName = (path) => String(path).split(/[\\/]/).pop();
export const fileOf = (given) => lastName((typeof given === "string" ? given : own(given, "file")) ?? "");
const holdsItsData = (given) =>
  Array.isArray(given) || ["rows", "load_cases", "points", "base64"].some((key) => own(given, key));

// The files that the case reads. One that it holds a copy of is not among them.
export function namedFiles(store, spec) {
  const fields = spec.topics
    .flatMap((each) => each.fields)
    .filter(({ kind }) => ["grouped", "points"].includes(kind));
  const given = [["project", "logo"], ...fields.map(({ key }) => ["input", key])].map((path) =>
    store.at(path),
  );
  return given
    .filter((each) => !holdsItsData(each))
    .map(fileOf)
    .filter(Boolean);
}

export async function attach(store, file, path = null) {
  const digest = await upload(file);
  store.change((state) => {
    put(state.files, [file.name], digest);
    // Columns that were being chosen for an earlier file of this name now belong to this one.
    if (state.table?.file === file.name) state.table.digest = digest;
    if (path) put(state.case, path, file.name);
  });
}

function line(form, path, choose, ...more) {
  const given = form.store.at(path);
  const name = fileOf(given);
  const digest = !holdsItsData(given) && own(form.store.state.files, name);
  const fetchIt = () => contentOf(digest).then((content) => download(name, content), notifyOf);
  return h(
    ".file",
    {},
    given !== undefined &&
      h("span", {}, holdsItsData(given) ? [name, w.inTheCase].filter(Boolean).join(", ") : name),
    h("span.spring"),
    more,
    button(given === undefined ? w.chooseFile : w.otherFile, choose, "", { id: idOf(path) }),
    digest && iconButton("down", w.downloadFile(name), fetchIt),
    given !== undefined && iconButton("remove", w.remove, () => form.store.set(path, undefined)),
  );
}

const chooser = (form, path, accept) => () =>
  chooseFiles(([file]) => attach(form.store, file, path).catch(notifyOf), accept);

export const logo = (form, field, path) =>
  group(field, path, line(form, path, chooser(form, path, ".png,.jpg,.jpeg,.svg")));

function firstRows(rows) {
  if (!Array.isArray(rows) || !rows.length) return null;
  const keys = Object.keys(rows[0] ?? {});
  const head =
    isTable(rows[0]) &&
    h(
      "tr",
      {},
      keys.map((key) => h("th", {}, key)),
    );
  const body = rows.slice(0, FIRST_ROWS).map((row) =>
    h(
      "tr",
      {},
      keys.map((key) => h("td", {}, String(own(row, key) ?? ""))),
    ),
  );
  return h(
    ".scrolls.rows",
    { tabIndex: 0 },
    h("table.data", {}, head, body),
    rows.length > FIRST_ROWS && h("p.aside", {}, w.moreRows(rows.length - FIRST_ROWS)),
  );
}

export function grouped(form, field, path) {
  const given = form.store.at(path);
  if (!["undefined", "string", "object"].includes(typeof given)) return raw(form, path);
  const columns = fileOf(given) && !holdsItsData(given) && button(w.columns, () => form.showTable());
  const choose = () => chooseFiles(([file]) => form.takeTable(file), TABLES);
  return group(field, path, line(form, path, choose, columns), firstRows(own(given, "rows") ?? given));
}

export function points(form, field, path) {
  const given = form.store.at(path);
  if (!["undefined", "string", "object"].includes(typeof given)) return raw(form, path);
  const pair = (key) => {
    const value = [own(given, key) ?? []].flat().join("; ");
    const oninput = ({ target }) => {
      const now = form.store.at(path);
      const table = isTable(now) ? { ...now } : { file: now };
      put(table, [key], target.value.trim() ? target.value.split(";").map((each) => each.trim()) : undefined);
      form.store.set(path, table, target);
    };
    return h("input", {
      type: "text",
      value,
      oninput,
      placeholder: w.twoOf[key],
      "aria-label": w.twoOf[key],
      id: idOf([...path, key]),
    });
  };
  const choices = fileOf(given) && !holdsItsData(given) && h(".pair", {}, pair("columns"), pair("units"));
  return group(
    field,
    path,
    line(form, path, chooser(form, path, ".csv,.tsv,.txt")),
    choices,
    firstRows(own(given, "points") ?? given),
  );
}
