// A sheet on the screen. The blocks in sight change first, and only those that differ.
import { h } from "./dom.js";
import { own } from "./store.js";

export class Paper {
  #whole = [];
  #isWaiting = false;
  #inSight = new Set();
  #watch = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes)
      this.#inSight[isIntersecting ? "add" : "delete"](target.place);
  });
  #coming = [];
  titles = {};

  // `onResult` gets the name of a result that is chosen, and `onPart` that of a part.
  constructor(onResult, onPart = null) {
    this.element = h("article.calctrace");
    const choose = (event) => {
      const [link, result, part] = ["a[href]", "[data-of]", "[data-part]"].map((each) =>
        event.target.closest(each),
      );
      if (link) this.#follow(link.getAttribute("href").slice(1));
      else if (result) onResult(result.dataset.of);
      else if (part) onPart?.(part.dataset.part);
      else return;
      event.preventDefault();
    };
    const explain = ({ target }) => {
      const symbol = target.closest("a[href], [data-of]");
      const name = symbol?.dataset.of ?? symbol?.getAttribute("href").slice(1);
      if (symbol) symbol.title = own(this.titles, name) ?? "";
    };
    for (const kind of ["pointerover", "focusin"]) this.element.addEventListener(kind, explain);
    this.element.onclick = choose;
    this.element.addEventListener("keydown", (event) => event.key === "Enter" && choose(event));
  }

  begin(language = "en") {
    if (this.element.lang !== language) this.element.lang = language;
    this.#coming = [];
    this.#isWaiting = true;
  }

  add(blocks) {
    this.#coming.push(...blocks);
    if (!this.#isWaiting || Math.max(...this.#inSight) >= this.#coming.length) return;
    this.#isWaiting = false;
    for (const place of this.#inSight) this.#set(place, this.#coming[place]);
  }

  end() {
    this.#whole = this.#coming;
    this.titles = {};
    this.revert();
  }

  // To the last sheet that was whole.
  revert() {
    this.#whole.forEach((html, place) => this.#set(place, html));
    for (const each of [...this.element.children].slice(this.#whole.length)) {
      this.#watch.unobserve(each);
      this.#inSight.delete(each.place);
      each.remove();
    }
  }

  // A block keeps its holder, which remembers its height while it is out of sight.
  #set(place, html) {
    if (!this.element.children[place]) this.#watch.observe(this.element.appendChild(h(".block", { place })));
    const holder = this.element.children[place];
    if (holder.shown !== html) holder.innerHTML = holder.shown = html;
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
