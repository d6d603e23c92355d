// A sheet on the screen. It changes all at once, and only in the blocks that differ.
import { h } from "./dom.js";

export class Paper {
  #shown = [];
  #coming = [];

  // `onResult` gets the name of a result that is chosen, and `onPart` that of a part.
  constructor(onResult, onPart = null) {
    this.element = h("article.calctrace");
    const choose = (event) => {
      const [link, result, part] = ["a[href]", "[data-of]", "[data-part]"].map((each) => event.target.closest(each));
      if (link) this.#follow(link.getAttribute("href").slice(1));
      else if (result) onResult(result.dataset.of);
      else if (part) onPart?.(part.dataset.part);
      else return;
      event.preventDefault();
    };
    this.element.onclick = choose;
    this.element.onkeydown = (event) => event.key === "Enter" && choose(event);
  }

  get isEmpty() {
    return !this.#shown.length;
  }

  begin() {
    this.#coming = [];
  }

  add(blocks) {
    for (const html of blocks) {
      const isNew = html !== this.#shown[this.#coming.length];
      this.#coming.push({ html, parsed: isNew && h("template", { html }).content });
    }
  }

  // A block keeps its holder, which remembers its height while it is out of sight.
  show(language) {
    const holders = [...this.element.children];
    for (const [place, { parsed }] of this.#coming.entries())
      if (parsed) (holders[place] ?? this.element.appendChild(h(".block"))).replaceChildren(parsed);
    for (const each of holders.slice(this.#coming.length)) each.remove();
    this.#shown = this.#coming.map((each) => each.html);
    this.element.lang = language ?? "en";
  }

  #follow(id) {
    const place = this.element.querySelector(`[id="${CSS.escape(id)}"]`);
    if (!place) return;
    this.element.querySelector(".visited")?.classList.remove("visited");
    place.classList.add("visited");
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
    place.scrollIntoView({ block: "center" });
  }
}
