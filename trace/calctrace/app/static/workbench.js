// One open case: its form, and beside it the views of its results.
import { attach, namedFiles } from "./attachments.js";
import { Comparison } from "./comparison.js";
import { button, download, fill, h, iconButton, menu } from "./dom.js";
import { fetchFile } from "./downloads.js";
import { notify, notifyOf } from "./faults.js";
import { Form } from "./form.js";
import { Lane } from "./lanes.js";
import { Piece } from "./piece.js";
import { Results } from "./results.js";
import { Study } from "./study.js";
import { Table } from "./table.js";
import { w } from "./words.js";

const isWide = matchMedia("(width >= 100rem)");
const isNarrow = matchMedia("(width < 56rem)");
// They set the defaults that the form shows, and its decimal mark.
const OF_THE_WHOLE_FORM = ['["annex"]', '["language"]'];
const IS_PICTURE = /\.(png|jpe?g|svg)$/i;

export class Workbench {
  #tabs = h("nav.tabs", { "aria-label": w.views });
  #ofTheForm = h("p.of-the-form");
  #extra = new Set();
  #ranked = null;
  #tableSeen;
  #listening = new AbortController();

  constructor(store, spec, isComparison) {
    Object.assign(this, { store, spec });
    this.#tableSeen = JSON.stringify(store.state.table);
    const onShow = (view) => this.show(view);
    const onResult = (name, of) => this.study.why(name, of);
    const open = (of) => (
      this.piece.open(of),
      (this.pieceTitle = of.row ? `${w.row} ${of.row}` : w.part),
      this.show("piece")
    );
    this.study = new Study(store, onShow);
    this.piece = new Piece(
      store,
      spec.endings.filter((each) => ![".csv", ".xlsx"].includes(each)),
      onResult,
      () => this.#mayDownload(),
    );
    this.table = new Table(store, spec, {
      onShow,
      onRow: open,
      onRanked: (tone) => ((this.#ranked = tone), this.#renderTabs()),
    });
    this.comparison = isComparison && new Comparison(store, spec);
    this.form = new Form(store, spec, {
      study: (kind, path, field) => this.study[kind](path, field, this.results.names),
      showTable: () => this.show("table"),
      takeTable: (file) => this.table.take(file),
      onFocus: (path) => this.results.mark(path),
    });
    this.results = new Results(store, spec, {
      onResult,
      onPart: (part) => open({ part }),
      onState: (state) => this.#entered(state),
      onFlags: (faults, slips) => this.form.flag(faults, slips),
      onFault: (path) => (isNarrow.matches && this.show("inputs"), this.form.focus(path)),
      nameOf: (path) => this.form.nameOf(path),
      isMissing: (fault) => this.form.isMissing(fault),
    });
    const views = [
      this.results.overview,
      this.results.sheet,
      this.table.element,
      this.study.element,
      this.piece.element,
      this.comparison.element,
    ];
    const skip = button(w.toResults, () => this.#tabs.querySelector("[aria-current]").focus(), ".skip");
    this.element = h(
      "main.workbench",
      {},
      skip,
      this.form.element,
      h(".verdict-bar", {}, this.results.verdict, this.#ofTheForm),
      this.#tabs,
      h(".views", {}, views),
    );
    this.undo = iconButton("undo", `${w.undo} (Ctrl+Z)`, () => store.undo());
    this.redo = iconButton("redo", `${w.redo} (Ctrl+Y)`, () => store.redo());
    this.title = h("h1", { tabIndex: -1 });
    this.tools = [
      this.undo,
      this.redo,
      button(w.saveCase, () => this.save(), "", { title: "Ctrl+S" }),
      menu(
        w.download,
        spec.endings.map((each) => [w.formats[each], () => this.#export(each)]),
      ),
      button("PDF", () => this.#export(".pdf"), ".primary"),
    ];
    const { signal } = this.#listening;
    store.addEventListener("change", (event) => this.#changed(event), { signal });
    addEventListener("keydown", (event) => this.#pressed(event), { signal });
    for (const each of [isWide, isNarrow])
      each.addEventListener("change", () => this.show(this.view), { signal });
    const asked = new URLSearchParams(location.search).get("view");
    this.show(
      this.#offered().includes(asked)
        ? asked
        : isComparison
          ? "comparison"
          : isNarrow.matches
            ? "inputs"
            : "overview",
    );
    this.#showHead();
    this.results.update();
  }

  close() {
    this.#listening.abort();
    for (const each of [this.results, this.study, this.piece, this.table, this.comparison]) each.close?.();
  }

  #offered() {
    return [
      isNarrow.matches && "inputs",
      this.comparison && "comparison",
      !isWide.matches && "overview",
      "sheet",
      "table",
      ...this.#extra,
    ].filter(Boolean);
  }

  show(view) {
    if (["study", "piece"].includes(view)) this.#extra.add(view);
    this.view = this.#offered().includes(view) ? view : isWide.matches ? "sheet" : "overview";
    this.element.dataset.view = this.view;
    const address = new URL(location);
    address.searchParams.set("view", this.view);
    history.replaceState(null, "", address);
    if (this.view === "table") this.table.render();
    if (this.view === "comparison") this.comparison.render();
    this.#renderTabs();
  }

  #renderTabs() {
    const hadFocus = this.#tabs.contains(document.activeElement);
    const rowsFail = ["fail", "fault"].includes(this.#ranked);
    this.#ofTheForm.classList.toggle("fails", rowsFail);
    fill(this.#ofTheForm, this.#ofTable).hidden = !this.#ofTable;
    this.element.classList.toggle("table-is-open", !!this.#ofTable && this.#ranked !== "pass");
    fill(
      this.#tabs,
      this.#offered().map((view) => {
        const badge =
          view === "table" &&
          rowsFail &&
          h("span.state.fails", { role: "img", "aria-label": w.notSatisfied }, "✕");
        return button([view === "piece" ? this.pieceTitle : w.tabs[view], badge], () => this.show(view), "", {
          name: view,
          "aria-current": view === this.view ? "page" : undefined,
        });
      }),
    );
    if (hadFocus) this.#tabs.querySelector("[aria-current]").focus();
  }

  // What the verdict leaves out of a table that was dropped.
  get #ofTable() {
    if (!this.store.state.table) return "";
    if (this.table.key) return w.tableIsPending;
    return `${w.ofTheForm} ${this.#ranked ? (["fail", "fault"].includes(this.#ranked) ? w.rowsFail : "") : w.rowsAreOpen}`;
  }

  #mayDownload() {
    return !this.#ofTable || confirm(`${this.#ofTable}\n\n${w.downloadAnyway}`);
  }

  #export(ending) {
    if (this.#mayDownload()) fetchFile("export", { ...this.store.asked, ending });
  }

  #entered(state) {
    this.element.dataset.state = state;
    if (state === "current" && this.view === "piece") this.piece.refresh();
  }

  #showHead() {
    const { past, future } = this.store.entry;
    [this.undo.disabled, this.redo.disabled] = [!past.length, !future.length];
    const title = this.store.at(["title"]) ?? this.spec.title;
    fill(
      this.title,
      h("span", {}, String(title)),
      h("small", {}, title === this.spec.title ? this.spec.standard : this.spec.title),
    );
    document.title = title;
  }

  #changed({ typedIn, isOfCase }) {
    if (isOfCase) this.results.update(false, typedIn instanceof HTMLInputElement);
    if (!this.form.element.contains(typedIn) || OF_THE_WHOLE_FORM.includes(typedIn.id)) this.form.render();
    else this.form.renderNamed(typedIn);
    this.#showHead();
    if (isOfCase) this.study.outdate();
    this.#dropRows();
    this.piece.outdate();
    this.table.outdate();
    if (this.view === "table") this.table.render();
    if (this.view === "comparison") this.comparison.render(typedIn);
  }

  // With another table, or other columns, a row's number means something else.
  #dropRows() {
    const table = JSON.stringify(this.store.state.table);
    if (table === this.#tableSeen) return;
    this.#tableSeen = table;
    for (const view of ["piece", "study"].filter((each) => this[each].isOfRow)) this.#extra.delete(view);
    if (!this.#offered().includes(this.view)) this.show("table");
  }

  #pressed(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
    const key = event.key.toLowerCase();
    // Outside the form, a box keeps the browser's own undo.
    const isOwnBox =
      event.target.matches("input[type=text], input[type=search]") && !event.target.closest(".form-body");
    if (key === "s") this.save();
    else if (isOwnBox || !["y", "z"].includes(key)) return;
    else if (key === "y" || event.shiftKey) this.store.redo();
    else this.store.undo();
    event.preventDefault();
  }

  save() {
    const { source } = this.store.entry;
    const [{ asked }, files] = [this.store, namedFiles(this.store, this.spec)];
    new Lane().run(async (ask) => {
      const { text, movedComments } = await ask("save", { case: asked.case, source });
      download(`${asked.name}.toml`, text);
      const notes = [
        this.table.key && this.#ofTable,
        files.length && w.keepBeside(files.join(", ")),
        movedComments && w.movedComments,
      ];
      if (notes.some(Boolean)) notify(notes.filter(Boolean).join(" "));
    });
  }

  // Of several tables, only the last would be left.
  takeAll(files) {
    const tables = files.filter((each) => !this.reads(each) && !IS_PICTURE.test(each.name));
    if (tables[1]) notify(w.oneTable(tables.map((each) => each.name).join(", ")), true);
    else files.forEach((each) => this.#take(each));
  }

  reads(file) {
    return namedFiles(this.store, this.spec).includes(file.name);
  }

  // A file that is no case: one that the case names, a logo, measured points, or a table of forces.
  #take(file) {
    const points = this.spec.topics.flatMap((each) => each.fields).find((each) => each.kind === "points");
    if (this.reads(file)) attach(this.store, file).then(() => notify(w.replaced(file.name)), notifyOf);
    else if (IS_PICTURE.test(file.name))
      attach(this.store, file, ["project", "logo"]).then(() => notify(w.isLogo(file.name)), notifyOf);
    else if (points && this.view !== "table")
      attach(this.store, file, ["input", points.key]).then(() => notify(w.replaced(file.name)), notifyOf);
    else this.table.take(file);
  }
}
