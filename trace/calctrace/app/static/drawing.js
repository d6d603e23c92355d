// The drawing beside the form. The input that is being edited is marked in it.
import { fill, h } from "./dom.js";
import { Lane } from "./lanes.js";
import { w } from "./words.js";

export class Drawing {
  #lane = new Lane();
  #figure = h("figure.drawing");
  #svg = "";
  #marks = [];
  #isFirst = true;

  constructor(onPart) {
    this.element = h("section.card.sketch", { hidden: true, "aria-label": w.drawing }, this.#figure);
    const choose = ({ target }) => {
      const part = target.closest("[data-part]");
      if (part) onPart(part.dataset.part);
    };
    this.element.onclick = choose;
    this.element.onkeydown = (event) => event.key === "Enter" && choose(event);
  }

  // A case that cannot be drawn leaves the last drawing, unless there is another to try.
  draw(asked, at, isExample = false, delay = 0) {
    this.#lane.run(async (ask) => this.show(await ask("drawing", { ...asked, at }), isExample), () => {}, delay);
  }

  cancel() {
    this.#lane.cancel();
  }

  // Until the marks of a changed case are known, those of the last one stay.
  follow(figure) {
    const count = (svg) => svg.split("<text").length;
    if (this.#isFirst) this.show({ figure, isFirst: true, marks: figure && count(figure.svg) === count(this.#svg) ? this.#marks : [] });
  }

  show({ figure, marks, isFirst }, isExample = false) {
    [this.#marks, this.#isFirst] = [marks, isFirst];
    this.element.hidden = !figure;
    this.element.classList.toggle("example", isExample);
    if (!figure) return;
    if (figure.svg !== this.#svg) fill(this.#figure, h("div", { html: (this.#svg = figure.svg) }), h("figcaption"));
    fill(this.#figure.lastChild, isExample && h("b", {}, w.ofTheExample, " "), h("span", { html: figure.caption }));
    const svg = this.#figure.querySelector("svg");
    svg.setAttribute("aria-label", w.drawing);
    for (const part of svg.querySelectorAll("[data-part]")) {
      svg.setAttribute("role", "group");
      Object.entries({ tabindex: 0, role: "button", "aria-label": part.dataset.part }).forEach((each) => part.setAttribute(...each));
    }
    for (const each of svg.querySelectorAll(".halo")) each.remove();
    for (const [place, label] of svg.querySelectorAll("text").entries()) {
      label.classList.toggle("edited", marks.includes(place));
      if (marks.includes(place)) label.before(halo(label));
    }
  }
}

function halo(label) {
  const { x, y, width, height } = label.getBBox();
  const box = document.createElementNS(label.namespaceURI, "rect");
  const transform = label.getAttribute("transform");
  Object.entries({ class: "halo", x: x - 3, y: y - 1, width: width + 6, height: height + 2, rx: 3, transform }).forEach((each) => box.setAttribute(...each));
  return box;
}
