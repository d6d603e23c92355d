// Follows each edit with the verdict, the drawing and the sheet. What is out of date says so.
import { ask } from "./api.js";
import { button, fill, h } from "./dom.js";
import { Drawing } from "./drawing.js";
import { Faults } from "./faults.js";
import { isPlain } from "./flags.js";
import { Lane } from "./lanes.js";
import { banner, cardsOf, verdictOf } from "./overview.js";
import { Paper } from "./paper.js";
import { w } from "./words.js";

// In ms: how long a slow case waits for the next key, an old verdict may stay, and marks wait.
const PAUSE = 600;
const BEFORE_WORKING = 250;
const BEFORE_MARKS = 150;
const MOST_LISTED = 5;

export class Results {
  #lane = new Lane(() => this.#hold(w.stopped));
  #cards = h(".cards");
  #good = null;
  #at = null;
  #timer;
  #isAwaited = false;
  verdict = h("div", { role: "status" });
  names = [];

  // `actions` has onResult, onPart, onState, onFlags, onFault, isMissing and nameOf.
  constructor(store, spec, actions) {
    Object.assign(this, { store, spec }, actions);
    this.drawing = new Drawing(this.onPart, spec.hasParts);
    this.paper = new Paper((name) => this.#chosen(name), this.onPart);
    const outdated = () => h("p.outdated", {}, w.sheetIsOld);
    this.overview = h(
      "section.view.overview",
      {},
      outdated(),
      this.drawing.element,
      this.#cards,
      h("p.aside.until", {}, w.untilComplete),
    );
    this.sheet = h("section.view.sheet", {}, outdated(), this.paper.element);
  }

  close() {
    clearTimeout(this.#timer);
    this.#lane.cancel(true);
    this.drawing.cancel();
  }

  // On a whole's document, a result of an appended sheet has that sheet's letter before its name.
  #chosen(name) {
    const [, letter, own] = name.match(/^(?:([A-Z]+):)?(.*)$/s);
    this.onResult(own, letter ? { part: this.letters[letter] } : {});
  }

  mark(at) {
    if (JSON.stringify(at) === JSON.stringify(this.#at)) return;
    this.#at = at;
    // A second calculation of a slow case would only hold up the first.
    if (this.spec.hasParts && this.state !== "current") return;
    this.#draw(this.#good, this.spec.hasParts ? 100 : 0);
  }

  async #draw(asked, delay = 0) {
    if (asked) return this.drawing.draw(asked, this.#at, false, delay);
    this.example ??= ask("example", { example: this.store.at(["check"]) }).catch(() => null);
    const example = (await this.example)?.document;
    if (example && !this.#good) this.drawing.draw({ case: example.case }, this.#at, true);
  }

  update(isWanted = false, isTyped = false) {
    const { asked } = this.store;
    const readsOnly = this.spec.isCostly && !isWanted;
    // An answer that comes at once causes no flicker. Further keys do not put off the sign of waiting.
    if (!this.#isAwaited) {
      this.#enter("working");
      this.#timer = setTimeout(() => this.#wait(), this.#good ? BEFORE_WORKING : 0);
      this.#isAwaited = true;
    }
    this.drawing.cancel();
    const hear = ({ overview, slips, figure, blocks, isWritten }) => {
      if (figure !== undefined) this.drawing.follow(figure);
      if (blocks) this.paper.add(blocks);
      if (isWritten) (this.paper.end(), this.#enter("current"));
      if (!overview) return;
      this.#isAwaited = false;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.sheet.classList.add("working"), 2 * BEFORE_WORKING);
      this.overview.classList.remove("working", "stale");
      [this.#good, this.letters, this.names] = [
        asked,
        overview.letters,
        overview.results.map((each) => each.name),
      ];
      const focused = this.#cards.contains(document.activeElement) && document.activeElement.id;
      fill(this.verdict, verdictOf(overview));
      fill(this.#cards, cardsOf(overview, this.onResult, this.onPart));
      if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
      this.onFlags([], slips);
    };
    const run = async (asking) => {
      if (readsOnly) {
        await asking("sheet", { ...asked, readsOnly });
        this.#good = asked;
        this.onFlags([], []);
        this.#hold(w.costly);
        return this.#draw(asked);
      }
      this.paper.begin(asked.case.language);
      this.paper.titles = (await asking("sheet", asked, hear)).titles;
      if (this.#at) this.#draw(asked, BEFORE_MARKS);
    };
    this.#lane.run(
      run,
      (error) => this.#refuse(error),
      isTyped && (this.#lane.isSlow || this.spec.hasParts) ? PAUSE : 0,
    );
  }

  #enter(state) {
    clearTimeout(this.#timer);
    [this.state, this.#isAwaited] = [state, false];
    if (state === "stale") this.paper.revert();
    for (const view of state === "working" ? [] : [this.overview, this.sheet]) {
      view.classList.toggle("stale", state === "stale" && this.#cards.hasChildNodes());
      view.classList.remove("working");
    }
    this.onState(state);
  }

  #wait() {
    for (const view of [this.overview, this.sheet]) view.classList.add("working");
    fill(this.verdict, banner("open", h("p", {}, w.working)));
  }

  #hold(words) {
    this.#enter("stale");
    fill(
      this.verdict,
      banner(
        "open",
        h(
          "p",
          {},
          h("strong", {}, w.notCalculated),
          " · ",
          words,
          " ",
          button(w.calculate, () => this.update(true), ".primary"),
        ),
      ),
    );
  }

  #refuse(error) {
    const faults = error instanceof Faults ? error.list : [{ text: String(error), paths: [] }];
    const missing = faults.filter((each) => this.isMissing(each) && isPlain(each));
    const wrong = faults.filter((each) => !missing.includes(each));
    const link = (words, { paths }) =>
      paths[0] ? button(words, () => this.onFault(paths[0]), ".link") : words;
    const nameOf = ({ paths, text }) =>
      h("span", { html: paths.map(this.nameOf).join(` ${w.or} `), title: text });
    this.#enter("stale");
    fill(
      this.verdict,
      banner(
        wrong.length ? "fault" : "open",
        h(
          "p",
          {},
          h("strong", {}, w.notCalculated),
          missing.length > 0 && [
            " · ",
            w.stillToGive,
            missing.map((each, place) => [place ? ", " : " ", link(nameOf(each), each)]),
          ],
        ),
        wrong.slice(0, MOST_LISTED).map((each) => h("p.cause", {}, link(each.text, each))),
        wrong.length > MOST_LISTED && h("p.cause", {}, w.moreFaults(wrong.length - MOST_LISTED)),
      ),
    );
    this.onFlags(faults, []);
    if (!(this.#good && this.spec.hasParts)) this.#draw(this.#good);
  }
}
