// The sheet of one part of a whole, or of one row of a table.
import { button, fill, h } from "./dom.js";
import { downloadMenu } from "./downloads.js";
import { faultBox } from "./faults.js";
import { Lane } from "./lanes.js";
import { card, verdictOf } from "./overview.js";
import { Paper } from "./paper.js";
import { w } from "./words.js";

export class Piece {
  #head = h("div");
  #lane = new Lane(() => this.outdate());
  #of = null;
  #paper;

  constructor(store, endings, onResult, mayDownload) {
    Object.assign(this, { store, endings, mayDownload });
    this.#paper = new Paper((name) => onResult(name, this.#of));
    const outdated = h(
      "p.outdated",
      {},
      w.answerIsOld,
      " ",
      button(w.again, () => this.open(this.#of)),
    );
    this.element = h("section.view.piece", {}, outdated, this.#head, this.#paper.element);
  }

  outdate() {
    this.#lane.cancel();
    this.element.classList.add("stale");
  }

  close() {
    this.#lane.cancel(true);
  }

  get isOfRow() {
    return !!this.#of?.row;
  }

  // A part follows the edits, since its whole is calculated anyway.
  refresh() {
    if (this.#of?.part) this.open(this.#of);
  }

  open(of) {
    const request = this.store.about((this.#of = of));
    this.element.classList.toggle("of-part", !of.row);
    const clear = (...head) => {
      this.#paper.begin();
      this.#paper.end();
      this.#paper.begin(request.case.language);
      this.element.classList.remove("stale");
      fill(this.#head, head);
    };
    clear(h("p.aside", {}, w.working));
    this.#lane.run(
      async (ask) => {
        const { overview, titles } = await ask(
          "sheet",
          request,
          ({ blocks }) => blocks && this.#paper.add(blocks),
        );
        const named = () => ({ ...this.store.about(of), name: `${request.name}-${of.part ?? of.row}` });
        const title = h(
          ".settings",
          {},
          h("h2", {}, overview.title),
          h("span.spring"),
          downloadMenu(this.endings, "export", named, w.downloadThis, () => of.row || this.mayDownload()),
        );
        fill(this.#head, card("", title, verdictOf(overview)));
        this.#paper.end();
        this.#paper.titles = titles;
      },
      (error) => clear(faultBox(error)),
    );
  }
}
