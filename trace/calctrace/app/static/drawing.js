// The drawing beside the form. The input that is being edited is marked in it.
import { h } from "./dom.js";
import { Lane } from "./lanes.js";
import { Picture } from "./picture.js";
import { w } from "./words.js";

export class Drawing {
  #lane = new Lane();
  #first = new Picture();
  // Where the input shows in another figure than the first, that stands above it.
  #other = new Picture();

  constructor(onPart, isWhole) {
    this.isWhole = isWhole;
    this.element = h(
      "section.card.sketch",
      { hidden: true, "aria-label": w.drawing },
      this.#other.element,
      this.#first.element,
    );
    const choose = ({ target }) => {
      const part = target.closest("[data-part]");
      if (part && !this.element.matches(".example")) onPart(part.dataset.part);
    };
    this.element.onclick = choose;
    this.element.addEventListener("keydown", (event) => event.key === "Enter" && choose(event));
  }

  // A case that cannot be drawn leaves the last drawing.
  draw(asked, at, isExample = false, delay = 0) {
    const task = async (ask) => {
      const { figure, marks, isFirst } = await ask("drawing", { ...asked, at });
      this.#other.show(!isFirst && !(isExample && this.isWhole) && figure, marks);
      // The elevation of another bridge would show utilisations.
      if (isFirst) this.#show(isExample && this.isWhole ? null : figure, marks, isExample);
      else this.#first.mark([]);
    };
    this.#lane.run(task, () => {}, delay);
  }

  cancel() {
    this.#lane.cancel();
  }

  // Until the marks of a changed case are known, those of the last one stay.
  follow(figure) {
    const count = (svg) => svg.split("<text").length;
    this.#show(
      figure,
      figure && count(figure.svg) === count(this.#first.svg) ? this.#first.marks : [],
      false,
    );
  }

  #show(figure, marks, isExample) {
    this.element.hidden = !figure;
    this.element.classList.toggle("example", isExample);
    this.#first.show(figure, marks, isExample ? w.ofTheExample : "");
  }
}
