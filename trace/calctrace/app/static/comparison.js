// Two codes side by side, with curves that follow the sliders.
import { inPlaceOf, sizeOf } from "./amounts.js";
import { fill, h } from "./dom.js";
import { Lane } from "./lanes.js";
import { card, warningsOf } from "./overview.js";
import { Picture } from "./picture.js";
import { w } from "./words.js";

export class Comparison {
  #sliders = h(".sliders");
  #found = h(".answer-of-study");
  #lane = new Lane();
  #pictures = [];

  constructor(store, spec) {
    this.store = store;
    this.fields = spec.topics
      .flatMap((each) => each.fields)
      .filter((each) => each.kind === "number" && each.isUsual);
    this.element = h(
      "section.view.comparison",
      {},
      card("", this.#sliders),
      h("p.outdated", {}, w.sheetIsOld),
      this.#found,
    );
  }

  close() {
    this.#lane.cancel(true);
  }

  render(typedIn = null) {
    if (!this.#sliders.contains(typedIn))
      fill(
        this.#sliders,
        this.fields.map((each) => this.#slider(each)),
      );
    const { asked } = this.store;
    // While a slider moves, each answer is shown before the next is asked for.
    if (this.isAsking) return void (this.isBehind = true);
    this.isAsking = true;
    const next = (isStale) => {
      this.element.classList.toggle("stale", isStale);
      const { isBehind } = this;
      this.isAsking = this.isBehind = false;
      if (isBehind) this.render(this.#sliders);
    };
    this.#lane.run(
      async (ask) => (this.#show(await ask("comparison", asked)), next(false)),
      () => next(true),
    );
  }

  #show({ answer, figures, tables, warnings }) {
    const [section, ...curves] = figures.map((_, place) =>
      card("", (this.#pictures[place] ??= new Picture()).element),
    );
    fill(
      this.#found,
      answer && card("", h("p.answer", { html: answer })),
      h(".figures", {}, curves, section),
      tables.map((html) => card("", h(".calctrace", { html }))),
      warningsOf(warnings),
    );
    figures.forEach((each, place) => this.#pictures[place].show(each));
  }

  #slider(field) {
    const path = ["input", field.key];
    const given = this.store.at(path);
    const size = sizeOf(given);
    if (Number.isNaN(size)) return null;
    const [least, most] = field.bounds;
    const reach = Math.abs(size) || (field.unit ? 100 : 1);
    const [low, high] = field.unit
      ? [
          size > 0 && least !== null && !field.isLoad ? size / 4 : Math.min(0, 2 * size),
          size < 0 ? 0 : 2.5 * reach,
        ]
      : [-Math.max(reach, 1), Math.max(reach, 1)];
    const step = 10 ** Math.floor(Math.log10((high - low) / 40));
    const [min, max] = [Math.ceil(Math.max(low, least ?? low) / step) * step, Math.min(high, most ?? high)];
    const shown = h("output", {}, String(given));
    const oninput = ({ target }) => {
      const value = inPlaceOf(given, Number(target.value), this.store.at(["language"]));
      shown.textContent = value;
      this.store.set(path, value, target);
    };
    const slider = h("input", {
      type: "range",
      min: min.toPrecision(6),
      max,
      step,
      value: size,
      oninput,
      name: field.key,
    });
    return h(
      "label",
      {},
      h("span.symbol", { html: field.symbol }),
      h("span.meaning", { html: field.meaning }),
      shown,
      slider,
    );
  }
}
