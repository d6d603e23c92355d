// why, solve and sweep. Each starts at once, and its settings can then be changed.
import { inPlaceOf, joined, sizeOf, split } from "./amounts.js";
import { button, fill, h, option } from "./dom.js";
import { downloadMenu } from "./downloads.js";
import { faultBox, notify } from "./faults.js";
import { Lane } from "./lanes.js";
import { card } from "./overview.js";
import { Paper } from "./paper.js";
import { w } from "./words.js";

const ENDINGS = [".pdf", ".html", ".docx", ".xlsx", ".csv"];
const THIN = 100;

export class Study {
  #answer = h(".answer-of-study", { "aria-live": "polite" });
  #lane = new Lane(() => fill(this.#answer, h("p.aside", {}, w.stopped)));
  #again = () => {};
  element = h("section.view.study");

  constructor(store, onShow) {
    Object.assign(this, { store, onShow });
  }

  outdate() {
    this.#lane.cancel();
    this.element.classList.add("stale");
    this.#answer.inert = true;
  }

  close() {
    this.#lane.cancel(true);
  }

  // `of` says whose result it is: that of a part, of a row, or the case's own.
  why(result, of = {}) {
    const full = h("input", { type: "checkbox", onchange: () => this.#again() });
    const request = () => ({ ...this.store.about(of), result, full: full.checked });
    this.#begin(
      [w.why, " ", h("code", {}, result)],
      [h("label.check", {}, full, w.allSteps), downloadMenu(ENDINGS, "why", request)],
      async (ask) => this.#paper(await ask("why", request()), (name) => this.why(name, of)),
    );
    this.isOfRow = !!of.row;
  }

  solve(at, field) {
    const { unit } = split(this.store.at(at));
    const isThickness = unit === "mm" && Math.abs(sizeOf(this.store.at(at))) < THIN;
    const boxes = this.#boxes(unit, { low: "", high: "", step: isThickness ? "1" : "" });
    const goal = h(
      "select",
      { name: "goal" },
      Object.entries(w.goals).map((each) => option(...each)),
    );
    this.#begin(
      this.#title(w.solve, field, at),
      [boxes.labels, h("label", {}, w.goal, goal), this.#submit()],
      async (ask) => {
        const { lines, value } = (
          await ask("solve", { ...this.store.asked, at, ...boxes.values(), goal: goal.value })
        ).solution;
        const use = () => (this.store.set(at, value), this.onShow("overview"), notify(w.taken(value)));
        return card(
          "",
          lines.map((each, place) => h(place ? "p" : "p.answer", {}, each)),
          value !== null && button(w.useValue, use, ".primary"),
        );
      },
    );
  }

  sweep(at, field, results) {
    const given = this.store.at(at);
    const language = this.store.at(["language"]);
    const ends = [0.5, 1.5].map((share) => share * sizeOf(given)).sort((one, other) => one - other);
    const [low, high] = ends.map((size) => (size ? split(inPlaceOf(given, size, language)).digits : ""));
    const boxes = this.#boxes(split(given).unit || field.unit, { low, high });
    const result = h(
      "select",
      { name: "result" },
      option("", w.usualResult),
      results.map((name) => option(name, name)),
    );
    const request = () => ({ ...this.store.asked, at, ...boxes.values(), result: result.value });
    const controls = [
      boxes.labels,
      h("label", {}, w.result, result),
      this.#submit(),
      downloadMenu(ENDINGS, "sweep", request),
    ];
    this.#begin(this.#title(w.sweep, field, at), controls, async (ask) =>
      Object.values(boxes.values()).every(Boolean)
        ? this.#paper(await ask("sweep", request()), (name) => this.why(name))
        : h("p.aside", {}, w.giveRange),
    );
  }

  #title(words, field, at) {
    const within = at
      .slice(2, -1)
      .map((each) => (typeof each === "number" ? each + 1 : each))
      .join(" ");
    return [words, ": ", h("span", { html: `${field.meaning} ${field.symbol}` }), within && ` (${within})`];
  }

  #boxes(unit, given) {
    const boxes = Object.entries(given).map(([name, value]) =>
      h("input", { type: "text", name, value, size: 7 }),
    );
    return {
      labels: boxes.map((box) =>
        h("label", {}, w[box.name], h("span.amount", {}, box, h("span.unit", {}, unit))),
      ),
      values: () =>
        Object.fromEntries(
          boxes.map((box) => [box.name, this.store.asOnPage(String(joined(box.value, unit) ?? ""))]),
        ),
    };
  }

  #submit() {
    return h("button", { type: "submit" }, w.calculate);
  }

  #paper({ blocks, titles }, onResult) {
    const paper = new Paper(onResult);
    paper.begin(this.store.at(["language"]));
    paper.add(blocks);
    paper.end();
    paper.titles = titles;
    return paper.element;
  }

  #begin(title, controls, find) {
    this.#again = () => {
      this.element.classList.remove("stale");
      this.#answer.inert = false;
      fill(this.#answer, h("p.aside", {}, w.working));
      this.#lane.run(
        async (ask) => fill(this.#answer, await find(ask)),
        (error) => fill(this.#answer, faultBox(error)),
      );
    };
    const onsubmit = (event) => (event.preventDefault(), this.#again());
    const heading = h("h2", { tabIndex: -1 }, title);
    const outdated = h(
      "p.outdated",
      {},
      w.answerIsOld,
      " ",
      button(w.again, () => this.#again()),
    );
    fill(this.element, card("", heading, h("form.settings", { onsubmit }, controls)), outdated, this.#answer);
    this.isOfRow = false;
    this.onShow("study");
    heading.focus();
    this.#again();
  }
}
