// Which column of a table holds which input. No axis, sign or unit is guessed.
import { h, option } from "./dom.js";
import { own } from "./store.js";
import { w } from "./words.js";

const OPEN = "?";
const NAME = "name";

// `said` is what the user has chosen so far, as a case file has it: { columns, ignore }.
export function choicesOf(preview, said) {
  const names = (column) => [column.header, column.name];
  // Letter case counts where a column has that very spelling.
  const fits = (text, column) =>
    preview.columns.some((each) => names(each).includes(text))
      ? names(column).includes(text)
      : names(column).some((each) => each.toLowerCase() === text.toLowerCase());
  const asked = Object.entries(own(said, "columns") ?? {}).flatMap(([key, headers]) =>
    [headers].flat().map((header) => {
      const [, sign, name, unit = ""] = String(header)
        .trim()
        .match(/^([-−]?)\s*(.*?)(?:\s*\[(.*)\])?$/s);
      return { input: key, isReversed: !!sign, name, unit, whole: String(header).replace(/^[-−]\s*/, "") };
    }),
  );
  return preview.columns.map((column) => {
    const given =
      asked.find((each) => fits(each.whole, column)) ??
      asked.find((each) => fits(each.name, column) && !each.unit === !!column.unit);
    if (given)
      return { input: given.input, isReversed: given.isReversed, unit: column.unit ? "" : given.unit };
    const isIgnored = [own(said, "ignore") ?? []].flat().some((each) => fits(String(each), column));
    const isTaken = asked.some((each) => each.input === column.input);
    const input =
      isIgnored || !column.header ? "" : column.input && !isTaken ? column.input : column.is_load ? OPEN : "";
    return { input, isReversed: false, unit: "" };
  });
}

export function saidOf(preview, choices, skippedSheets) {
  const [columns, ignore] = [{}, skippedSheets.map((each) => `${each}!`)];
  preview.columns.forEach((column, place) => {
    const { input, isReversed, unit } = choices[place];
    if (input === OPEN) return;
    if (input)
      (columns[input] ??= []).push(
        (isReversed ? "-" : "") + (unit ? `${column.name} [${unit}]` : column.header),
      );
    else if (column.header && (column.is_load || column.input)) ignore.push(column.header);
  });
  for (const [key, headers] of Object.entries(columns)) if (!headers[1]) columns[key] = headers[0];
  return { columns, ignore };
}

const inputOf = (preview, choice) => preview.inputs.find((each) => each.key === choice.input);
const lacksUnit = (preview, column, choice) =>
  !!inputOf(preview, choice)?.unit && !column.unit && !column.has_units;

// What is still to be said, in words.
export const openPoints = (preview, choices) =>
  preview.columns.flatMap((column, place) =>
    choices[place].input === OPEN
      ? [w.chooseFor(column.header)]
      : lacksUnit(preview, column, choices[place]) && !choices[place].unit
        ? [w.unitFor(column.header)]
        : [],
  );

export function previewTable(preview, choices, onChange) {
  const [main, others] = [true, false].map((isMain) =>
    preview.inputs.filter((each) => each.isMain === isMain),
  );
  const options = (inputs) => inputs.map((each) => option(each.key, `${each.key}: ${each.meaning}`));
  const lines = preview.columns.map((column, place) => {
    const choice = choices[place];
    const changing = (alter) => (event) => (alter(event.target), onChange());
    const select = h(
      "select",
      {
        id: `column-${place}`,
        "aria-label": w.columnHolds(column.header),
        disabled: !column.header,
        "aria-invalid": choice.input === OPEN,
      },
      choice.input === OPEN && option(OPEN, w.choose),
      option("", w.notRead),
      option(NAME, w.loadCaseName),
      options(main),
      others.length > 0 && h("optgroup", { label: w.otherInputs }, options(others)),
    );
    select.value = choice.input;
    select.onchange = changing(({ value }) => Object.assign(choice, { input: value, isReversed: false }));
    const input = inputOf(preview, choice);
    const sign =
      input?.isNumber &&
      h(
        "label.check",
        {},
        h("input", {
          type: "checkbox",
          id: `sign-${place}`,
          checked: choice.isReversed,
          onchange: changing(({ checked }) => (choice.isReversed = checked)),
        }),
        w.reverse,
      );
    const unit =
      lacksUnit(preview, column, choice) &&
      h("input", {
        type: "text",
        id: `unit-${place}`,
        value: choice.unit,
        placeholder: w.unitSuchAs(input.unit),
        "aria-label": w.unitFor(column.header),
        "aria-invalid": !choice.unit,
        oninput: changing(({ value }) => (choice.unit = value.trimStart())),
      });
    const cells = preview.rows.map((row) =>
      h(choice.input ? "td.sample" : "td.sample.unread", {}, row[place] ?? ""),
    );
    return h(
      "tr",
      {},
      h(
        "th",
        { scope: "row" },
        column.header,
        column.unit && !column.header.includes(column.unit) && ` [${column.unit}]`,
      ),
      h("td", {}, h(".settings", {}, select, unit, sign)),
      cells,
    );
  });
  const head = h(
    "tr",
    {},
    h("th", {}, w.column),
    h("th", {}, w.holds),
    h("th", { colSpan: preview.rows.length }, w.firstRows),
  );
  const signs = [...new Set(choices.map((each) => inputOf(preview, each)))].filter((each) => each?.sign);
  return [
    h(".scrolls", {}, h("table.data.preview", {}, head, lines)),
    signs.length > 0 && h("p.aside", {}, w.ourSigns),
    h(
      "ul.signs",
      {},
      signs.map((each) => h("li", {}, h("code", {}, each.key), " ", each.sign)),
    ),
  ];
}
