// The checks and examples, each with its drawing, under the cases that were worked on here.
import { button, chooseFiles, h, iconButton } from "./dom.js";
import { Lane } from "./lanes.js";
import { crop } from "./picture.js";
import * as shelf from "./shelf.js";
import { language, w } from "./words.js";

// In ms. Whoever passes through the gallery should not set off a long calculation.
const BEFORE_SLOW = 1500;
const thumbnails = new Map();

export class Gallery {
  #lane = new Lane();
  #isClosed = false;

  // `actions` has onExample, onEmpty, onKept and onFiles.
  constructor(shelves, actions) {
    Object.assign(this, actions);
    const pictures = [];
    const shown = shelves.map(({ title, cards }) =>
      h(
        "section",
        {},
        h("h2", {}, title),
        h(
          ".shelf",
          {},
          cards.map((each) => this.#card(each, pictures)),
        ),
      ),
    );
    const opening = h(
      ".opening",
      {},
      h("div", {}, h("h1", {}, w.welcome), h("p", {}, w.welcomeMore)),
      h(
        ".drop-zone",
        {},
        h("p", {}, w.dropCase),
        button(w.openFile, () => chooseFiles(this.onFiles, "", true)),
      ),
    );
    this.element = h("main.gallery", {}, h("div", {}, opening, this.#recent(), shown));
    const draw = (some) => async (ask) => {
      for (const { card, holder } of some) {
        const key = `${language} ${card.name}`;
        if (!thumbnails.has(key)) thumbnails.set(key, (await ask("thumbnail", { example: card.name })).svg);
        holder.innerHTML = thumbnails.get(key);
        requestAnimationFrame(() => crop(holder.firstChild));
      }
    };
    const isLate = ({ card }) => card.isSlow && !thumbnails.has(`${language} ${card.name}`);
    this.#lane.run(async (ask) => {
      await draw(pictures.filter((each) => !isLate(each)))(ask);
      if (!this.#isClosed) this.#lane.run(draw(pictures.filter(isLate)), undefined, BEFORE_SLOW);
    });
  }

  close() {
    this.#isClosed = true;
    this.#lane.cancel();
  }

  #card(card, pictures) {
    const holder = h(".thumbnail", { "aria-hidden": true });
    pictures.push({ card, holder });
    const kind = h(
      card.isFurther ? "span.tag.further" : "span.tag",
      {},
      card.isFurther ? w.workedExample : card.check,
    );
    return h(
      "article.tile",
      { "data-example": card.name },
      button(
        [holder, h("b", {}, card.title), h("small", {}, card.subtitle)],
        () => this.onExample(card.name),
        ".open",
      ),
      h(
        "footer",
        {},
        kind,
        !card.isFurther &&
          button(w.emptyForm, () => this.onEmpty(card), ".link", {
            "aria-label": `${w.emptyForm}: ${card.title}`,
          }),
      ),
    );
  }

  #recent() {
    const lines = shelf
      .all()
      .filter((each) => each.isTouched)
      .map(({ id, name, time, state }) => {
        const title = String(state.case.title ?? name);
        const when = new Date(time).toLocaleString(language === "de" ? "de" : "en-GB", {
          dateStyle: "medium",
          timeStyle: "short",
        });
        const forget = () => confirm(w.reallyForget(title)) && (shelf.remove(id), line.remove());
        const line = h(
          "li",
          {},
          button(
            [h("b", {}, title), h("small", {}, `${state.case.check} · ${when}`)],
            () => this.onKept(id),
            ".open",
          ),
          iconButton("remove", w.forget(title), forget),
        );
        return line;
      });
    return lines.length > 0 && h("section", {}, h("h2", {}, w.recent), h("ul.recent", {}, lines));
  }
}
