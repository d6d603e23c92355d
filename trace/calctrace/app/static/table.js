// A table of forces. For a whole it becomes an input; otherwise the case is run under each row.
import { fileOf, TABLES } from "./attachments.js";
import { choicesOf, openPoints, previewTable, saidOf } from "./columns.js";
import { bar, button, chooseFiles, fill, h } from "./dom.js";
import { downloadMenu, fetchFile } from "./downloads.js";
import { faultBox, notifyOf } from "./faults.js";
import { upload } from "./files.js";
import { Lane } from "./lanes.js";
import { banner, card } from "./overview.js";
import { own, put } from "./store.js";
import { w } from "./words.js";

export class Table {
  #columns = h("div");
  #rows = h(".answer-of-study");
  #reading = new Lane(() => fill(this.#columns, this.#dropZone()));
  #ranking = new Lane(() => fill(this.#rows));
  #read = {};

  // `actions` has onRow, onRanked and onShow.
  constructor(store, spec, actions) {
    Object.assign(this, { store }, actions);
    this.key = spec.topics.flatMap((each) => each.fields).find((each) => each.kind === "grouped")?.key;
    this.element = h("section.view.table", {}, this.#columns, h("p.outdated", {}, w.rowsAreOld), this.#rows);
  }

  // The file and its columns: as they are being chosen, or else as the case has them.
  get #said() {
    const given = this.key && this.store.at(["input", this.key]);
    const isFile = fileOf(given) && !own(given, "load_cases") && own(this.store.state.files, fileOf(given));
    return (
      this.store.state.table ??
      (isFile
        ? {
            file: fileOf(given),
            digest: isFile,
            columns: own(given, "columns"),
            ignore: own(given, "ignore"),
          }
        : null)
    );
  }

  #request({ file, digest, columns, ignore }) {
    return { file, digest, columns, ignore: [ignore ?? []].flat() };
  }

  async take(file) {
    const digest = await upload(file).catch(notifyOf);
    if (!digest) return;
    // The next export of the same analysis has the same columns.
    const { columns, ignore } = this.#said ?? {};
    this.store.change((state) => (state.table = { file: file.name, digest, columns, ignore }));
    this.onShow("table");
  }

  outdate() {
    this.#ranking.cancel();
    this.onRanked(null);
    if (!this.#rows.querySelector(".banner")) fill(this.#rows);
    this.element.classList.toggle("stale", (this.#rows.inert = this.#rows.hasChildNodes()));
  }

  close() {
    for (const lane of [this.#reading, this.#ranking]) lane.cancel(true);
  }

  render() {
    const said = this.#said;
    this.#reading.cancel();
    if (!said) return void fill(this.#columns, this.#dropZone());
    const skipped = [said.ignore ?? []].flat().filter((each) => String(each).endsWith("!"));
    const key = JSON.stringify([said.digest, said.file, skipped]);
    // A column can hold the input of a part only once the case has that part.
    const inputs = this.key ? "" : JSON.stringify(this.store.at(["input"]));
    if (this.#read.key !== key) fill(this.#columns, h("p.aside", {}, w.working));
    else this.#choose(said, this.#read.preview);
    if (this.#read.key === key && this.#read.inputs === inputs) return;
    this.#reading.run(
      async (ask) => {
        const { preview } = await ask(
          "preview",
          this.store.about(this.#request({ ...said, ignore: skipped })),
        );
        this.#read = { key, inputs, preview };
        this.render();
      },
      (error) =>
        fill(this.#columns, faultBox(error), this.store.state.table && this.#remover(), this.#dropZone()),
    );
  }

  #chooser(words, kind = "") {
    return button(words, () => chooseFiles(([file]) => this.take(file), TABLES), kind);
  }

  #remover() {
    return button(
      w.removeTable,
      () => (fill(this.#rows), this.store.change((state) => (state.table = null))),
    );
  }

  #dropZone() {
    return h(
      ".drop-zone",
      {},
      h("h2", {}, w.dropTable),
      h("p", {}, this.key ? w.tableOfWhole : w.tableOfRows),
      this.#chooser(w.chooseFile, ".primary"),
    );
  }

  #choose(said, preview) {
    const { id: focused, selectionStart, selectionEnd } = document.activeElement ?? {};
    const choices = choicesOf(preview, said);
    const ignored = [said.ignore ?? []].flat();
    const isColumn = (name) => preview.columns.some((each) => [each.header, each.name].includes(name));
    const isSkipped = (name) => ignored.includes(`${name}!`) || (ignored.includes(name) && !isColumn(name));
    const skipped = new Set(preview.worksheets.filter(isSkipped));
    const chosen = () => ({
      file: said.file,
      digest: said.digest,
      ...saidOf(preview, choices, [...skipped]),
    });
    // Once the focus has moved on, so that the new table can put it back there.
    const onChange = () => setTimeout(() => this.store.change((state) => (state.table = chosen())));
    const sheets = preview.worksheets.map((name, place) =>
      h(
        "label.check",
        {},
        h("input", {
          type: "checkbox",
          id: `worksheet-${place}`,
          checked: !skipped.has(name),
          onchange: ({ target }) => (skipped[target.checked ? "delete" : "add"](name), onChange()),
        }),
        name,
      ),
    );
    const open = openPoints(preview, choices);
    const isUsed = this.key && !this.store.state.table;
    const go = button(
      this.key ? w.useTable : w.calculateRows,
      () => (this.key ? this.#use(chosen()) : this.#rank(chosen())),
      ".primary",
      { disabled: open.length > 0 || isUsed, id: "use-table" },
    );
    fill(
      this.#columns,
      card(
        "",
        h(
          ".settings",
          {},
          h("h2", {}, said.file),
          h("span.aside", {}, w.rowCount(preview.count)),
          h("span.spring"),
          this.#chooser(w.otherFile),
          this.store.state.table && this.#remover(),
        ),
        sheets.length > 0 && h(".settings", {}, w.worksheets, sheets),
        previewTable(preview, choices, onChange),
        h(
          ".settings",
          {},
          go,
          h(
            "span.aside",
            {},
            open[0] ?? (isUsed ? w.tableIsUsed : this.key ? w.tableIsNotUsed : w.rowsReplace),
          ),
        ),
      ),
    );
    const again = this.#columns.querySelector(`[id="${CSS.escape(focused ?? "")}"]`);
    again?.focus({ preventScroll: true });
    if (again?.type === "text") again.setSelectionRange(selectionStart, selectionEnd);
  }

  #use({ file, digest, columns, ignore }) {
    this.store.change((state) => {
      put(state.files, [file], digest);
      put(state.case, ["input", this.key], { file, columns, ...(ignore.length ? { ignore } : {}) });
      state.table = null;
    });
    this.onShow("overview");
  }

  #rank(said) {
    const of = this.#request(said);
    const request = { ...this.store.about(of) };
    this.element.classList.remove("stale");
    this.#rows.inert = false;
    fill(this.#rows, h("p.aside", {}, w.working));
    this.#ranking.run(
      async (ask) => {
        const { ranking } = await ask("rank", request);
        const tone = ranking.failing
          ? "fail"
          : ranking.bad
            ? "fault"
            : !ranking.governing
              ? "none"
              : ranking.isQualified
                ? "qualified"
                : "pass";
        const governing = () =>
          fetchFile("export", {
            ...request,
            row: ranking.governing,
            ending: ".pdf",
            name: `${request.name}-${ranking.governing}`,
          });
        const files = downloadMenu(
          [".xlsx", ".csv", ".json"],
          "rank",
          () => ({ ...this.store.about(of), name: `${request.name}-${w.rows}` }),
          w.downloadRows,
        );
        fill(
          this.#rows,
          card(
            "",
            h(
              ".settings",
              {},
              banner(tone, h("p", {}, w.ranked(ranking), tone === "qualified" && ` ${w.readWarnings}`)),
              ranking.governing && button(w.governingAsPdf, governing, ".primary"),
              files,
            ),
            h(
              "ul.warnings",
              {},
              ranking.warnings.map((each) => h("li", {}, each)),
            ),
            h(
              ".scrolls",
              {},
              rankedTable(ranking.rows, (row) => this.onRow({ ...of, row })),
            ),
            ranking.count > ranking.rows.length && h("p.aside", {}, w.onlyWorst(ranking.rows.length)),
            ranking.notes.map((each) => h("p.aside", {}, each)),
          ),
        );
        this.onRanked(tone);
        this.#rows.scrollIntoView({ block: "start", behavior: "smooth" });
      },
      (error) => fill(this.#rows, faultBox(error)),
    );
  }
}

function rankedTable(rows, onRow) {
  const keys = [...new Set(rows.toReversed().flatMap((row) => row.inputs.map(([key]) => key)))];
  const head = h(
    "tr",
    {},
    [w.row, w.utilisation, w.governing, ...keys].map((each) => h("th", {}, each)),
  );
  return h(
    "table.data.ranked",
    {},
    head,
    rows.map((row) => {
      const title = [row.number, row.name].filter(Boolean).join(" · ");
      const inputs = new Map(row.inputs);
      const remarks =
        row.warnings?.length > 0 &&
        h(
          "details",
          {},
          h("summary", {}, w.warningCount(row.warnings.length)),
          row.warnings.map((each) => h("p", {}, each)),
        );
      return h(
        row.error || row.passes === false ? "tr.fails" : "tr",
        {},
        h("td", {}, row.error ? title : button(title, () => onRow(row.number), ".link")),
        h("td", {}, row.amount && [bar(row), ` ${row.amount} ${row.passes ? "✓" : "✕"}`]),
        h("td.words", {}, row.error || row.governing, remarks),
        keys.map((key) => h("td", {}, inputs.get(key) ?? "")),
      );
    }),
  );
}
