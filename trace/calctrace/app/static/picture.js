// A figure of a sheet, without its empty margins, and with some of its labels marked.
import { fill, h } from "./dom.js";
import { w } from "./words.js";

const MOST_ENLARGED = 1.45;
const setAll = (element, attributes) =>
  Object.entries(attributes).forEach((each) => element.setAttribute(...each));

export function crop(svg) {
  const { x, y, width, height } = svg?.getBBox() ?? {};
  if (!width) return;
  svg.setAttribute("viewBox", `${x - 5} ${y - 4} ${width + 10} ${height + 8}`);
  svg.style.maxWidth = `${MOST_ENLARGED * width}px`;
}

export class Picture {
  element = h("figure.drawing", { hidden: true });
  svg = "";
  marks = [];
  #isMeasured = true;

  constructor() {
    // Nothing can be measured while it is out of sight.
    new ResizeObserver(() => this.#isMeasured || requestAnimationFrame(() => this.#measure())).observe(
      this.element,
    );
  }

  show(figure, marks = [], lead = "") {
    this.element.hidden = !figure;
    if (!figure) return this;
    if (figure.svg !== this.svg) fill(this.element, h("div", { html: figure.svg }), h("figcaption"));
    this.svg = figure.svg;
    fill(this.element.lastChild, lead && h("b", {}, lead, " "), h("span", { html: figure.caption }));
    const svg = this.element.querySelector("svg");
    const parts = svg.querySelectorAll("[data-part]");
    setAll(svg, { "aria-label": w.drawing, role: parts.length ? "group" : "img" });
    for (const part of parts) setAll(part, { tabindex: 0, role: "button", "aria-label": part.dataset.part });
    this.mark(marks);
    return this;
  }

  mark(marks) {
    this.marks = marks;
    if (this.svg) this.#measure();
  }

  #measure() {
    const svg = this.element.querySelector("svg");
    this.#isMeasured = this.element.checkVisibility();
    if (!this.#isMeasured) return;
    for (const each of svg.querySelectorAll(".halo")) each.remove();
    crop(svg);
    for (const [place, label] of svg.querySelectorAll("text").entries()) {
      label.classList.toggle("edited", this.marks.includes(place));
      if (this.marks.includes(place)) label.before(halo(label));
    }
  }
}

function halo(label) {
  const { x, y, width, height } = label.getBBox();
  const box = document.createElementNS(label.namespaceURI, "rect");
  setAll(box, {
    class: "halo",
    x: x - 3,
    y: y - 1,
    width: width + 6,
    height: height + 2,
    rx: 3,
    transform: label.getAttribute("transform"),
  });
  return box;
}
