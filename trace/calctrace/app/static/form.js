// The form of any check, from its declared inputs. Whatever the case gives is in sight.
import { grouped, logo, points } from "./attachments.js";
import { choice, idOf, number, raw, words } from "./controls.js";
import { fill, h } from "./dom.js";
import { named, overrides, parts, series } from "./lists.js";
import { own } from "./store.js";
import { w } from "./words.js";

const KINDS = { number, choice, words, series, parts, named, grouped, points, logo };
const OF_THE_FORM = [
  "format",
  "check",
  "title",
  "annex",
  "language",
  "detail",
  "project",
  "input",
  "override",
];
const simple = (key, kind, meaning, more = {}) => ({ key, kind, meaning, isUsual: true, ...more });

export class Form {
  #flags = { faults: [], slips: [] };
  #body = h(".form-body");
  #help = h(".help");
  #search = h("input.search", {
    type: "search",
    placeholder: w.findInput,
    "aria-label": w.findInput,
    oninput: () => this.render(),
  });
  opened = new Set();
  // Inputs that were in sight stay there when they are emptied.
  #seen = new Set();

  // `actions` has study, showTable, takeTable and onFocus.
  constructor(store, spec, actions) {
    Object.assign(this, { store, spec }, actions);
    this.element = h("section.form", { "aria-label": w.inputs }, this.#search, this.#body, this.#help);
    this.#body.addEventListener("focusin", ({ target }) => this.#explain(target));
    this.#help.textContent = w.formHelp;
    this.render();
  }

  render() {
    const [focused, top] = [document.activeElement?.id, this.#body.scrollTop];
    const keys = OF_THE_FORM.map((key) => ({ key }));
    const count = Object.keys(this.store.at(["override"]) ?? {}).length;
    fill(
      this.#body,
      this.#wanted
        ? this.topics(this.spec.topics, ["input"])
        : [
            this.#topic(w.theCase, this.fields(this.#ofCase(), [])),
            this.topics(this.spec.topics, ["input"]),
            this.fold(".topic", ["project"], w.titleBlock, () => this.#titleBlock()),
            count
              ? this.#topic(w.overrides, overrides(this))
              : this.fold(".topic", ["override"], w.overrides, () => overrides(this)),
            this.strays([], keys),
          ],
    );
    this.#showFlags();
    this.#body.scrollTop = top;
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  get #wanted() {
    return this.#search.value.trim().toLowerCase();
  }

  #ofCase() {
    const { annexes } = this.spec;
    const options = annexes.map((each) => [each.value, each.label]);
    return [
      simple("title", "words", w.title),
      ...(annexes[1] || this.store.at(["annex"])
        ? [simple("annex", "choice", w.annex, { options, default: annexes[0].value })]
        : []),
      simple("language", "choice", w.sheetLanguage, {
        options: [
          ["en", "English"],
          ["de", "Deutsch"],
        ],
        default: "en",
        isUsual: false,
        staysFolded: true,
      }),
      simple("detail", "choice", w.detail, {
        options: Object.entries(w.details),
        default: "standard",
        isUsual: false,
      }),
    ];
  }

  #titleBlock() {
    const fields = Object.entries(this.spec.project).map(([key, title]) =>
      simple(key, "words", title || w.office),
    );
    fields.push(simple("logo", "logo", w.logo));
    return [this.fields(fields, ["project"]), this.strays(["project"], fields)];
  }

  #topic(title, content) {
    return h("section.topic", {}, h("h2", {}, title), content);
  }

  // Those with nothing usual and nothing given come last, and folded.
  topics(topics, path) {
    const isShown = (topic) => topic.fields.some((each) => this.#isShown(each, path));
    const folded = this.#wanted ? [] : topics.filter((each) => !isShown(each));
    return [
      this.strays(
        path,
        topics.flatMap((each) => each.fields),
      ),
      topics.filter(isShown).map((each) => this.#topic(each.title, this.fields(each.fields, path))),
      folded.map((each) =>
        this.fold(".topic", [...path, "topic", each.title], each.title, () =>
          each.fields.map((one) => this.#field(one, path)),
        ),
      ),
    ];
  }

  fields(fields, path, kind = "lines") {
    const shown = fields.filter((each) => this.#isShown(each, path));
    const others = this.#wanted && kind === "lines" ? [] : fields.filter((each) => !shown.includes(each));
    const listed = (some) =>
      h(
        `.${kind}`,
        {},
        some.map((each) => this.#field(each, path)),
      );
    return [
      listed(shown),
      others.length > 0 &&
        this.fold(".more", [...path, "more", fields[0].key], w.more(others.length), () => listed(others)),
    ];
  }

  #isShown(field, path) {
    const at = [...path, field.key];
    const isGiven = (key) => this.store.at([...path, key]) !== undefined;
    if (
      this.#wanted &&
      path.length % 2 &&
      path.length < 4 &&
      (path.length === 1 || typeof path[2] === "string")
    ) {
      const text = h("p", { html: `${field.symbol ?? ""} ${field.meaning}` }).textContent;
      return field.kind === "named" || `${field.key} ${text}`.toLowerCase().includes(this.#wanted);
    }
    const rivals = (path.length === 1 && this.spec.oneOf.find((keys) => keys.includes(field.key))) || [];
    if ((isGiven(field.key) && !field.staysFolded) || (rivals.length && !rivals.some(isGiven)))
      this.#seen.add(idOf(at));
    return this.#seen.has(idOf(at)) || (field.isUsual && !rivals.some(isGiven));
  }

  #field(field, path) {
    const at = [...path, field.key];
    const isMisshapen =
      ["number", "choice", "words"].includes(field.kind) && typeof this.store.at(at) === "object";
    return isMisshapen ? raw(this, at) : KINDS[field.kind](this, field, at);
  }

  strays(path, fields) {
    const keys = Object.keys(this.store.at(path) ?? {}).filter(
      (key) => !fields.some((each) => each.key === key),
    );
    return keys.map((key) => raw(this, [...path, key], path.length ? "" : own(w.kept, key)));
  }

  // Its content is built when it is first opened.
  fold(kind, path, title, content) {
    const id = idOf(path);
    const open = this.opened.has(id) || (!!this.#wanted && kind.includes("named"));
    const whole = h(`details${kind}`, { open }, h("summary", { id: `fold${id}` }, title), open && content());
    let isBuilt = open;
    whole.ontoggle = () => {
      this.opened[whole.open ? "add" : "delete"](id);
      if (isBuilt) return;
      isBuilt = true;
      whole.append(...h("div", {}, content()).children);
      this.#showFlags();
    };
    return whole;
  }

  defaultAt(path, field) {
    const { annexes } = this.spec;
    const annex = annexes.find((each) => each.value === this.store.at(["annex"])) ?? annexes[0];
    if (path[0] !== "input") return field.default;
    // Within a table under a name, what the case gives for all of them holds.
    if (path.length === 4 && typeof path[2] === "string") {
      const shared = this.store.at(["input", field.key]);
      if (shared !== undefined) return field.kind === "number" ? w.shared : shared;
    } else if (path.length > 2) return field.default;
    return own(annex.defaults, field.key) ?? field.default;
  }

  // A word such as `section` may name one of the `sections`.
  namesFor(field) {
    const isNamed = this.spec.topics.some((topic) =>
      topic.fields.some((each) => each.kind === "named" && each.key === `${field.key}s`),
    );
    return Object.keys((isNamed && this.store.at(["input", `${field.key}s`])) || {}).map((name) => [
      name,
      name,
    ]);
  }

  rename(path, old, name) {
    const key = path.at(-1).slice(0, -1);
    this.store.change(({ case: { input } }) => {
      input[path.at(-1)] = Object.fromEntries(
        Object.entries(input[path.at(-1)]).map(([each, table]) => [each === old ? name : each, table]),
      );
      for (const entry of Object.values(input).filter(Array.isArray).flat())
        if (own(entry, key) === old) entry[key] = name;
    });
  }

  focus(path) {
    this.#search.value = "";
    for (let end = 1; end <= path.length; end++) {
      this.opened.add(idOf(path.slice(0, end)));
      this.#seen.add(idOf(path.slice(0, end)));
    }
    this.render();
    const place = this.#nearest(path);
    (
      document.getElementById(idOf(path)) ??
      place?.querySelector("input, select") ??
      place?.querySelector("button")
    )?.focus();
  }

  #nearest(path) {
    const places = new Map(
      [...this.#body.querySelectorAll("[data-path]")].map((each) => [each.dataset.path, each]),
    );
    return path.map((_, end) => places.get(idOf(path.slice(0, end + 1)))).findLast(Boolean);
  }

  isMissing({ paths }) {
    return paths.length > 0 && paths.every((path) => [undefined, ""].includes(this.store.at(path)));
  }

  flag(faults, slips) {
    this.#flags = { faults, slips };
    this.#showFlags();
  }

  #showFlags() {
    for (const each of this.#body.querySelectorAll(".flag")) each.remove();
    for (const each of this.#body.querySelectorAll("[data-flag]")) delete each.dataset.flag;
    for (const each of this.#body.querySelectorAll("[aria-invalid]"))
      ["aria-invalid", "aria-errormessage"].forEach((name) => each.removeAttribute(name));
    const { faults, slips } = this.#flags;
    for (const [number, flag] of [...faults, ...slips].entries()) {
      const kind = slips.includes(flag) ? "slip" : this.isMissing(flag) ? "missing" : "fault";
      for (const [place, path] of flag.paths.entries()) {
        const holder = this.#nearest(path);
        if (!holder) continue;
        // The colour says enough of a box that is merely empty, and the form does not jump.
        const isPlain =
          kind === "missing" && holder.matches(".field") && /^\S+: (missing|fehlt)\./.test(flag.text);
        const note = h(`p.flag.${kind}`, { id: `flag-${number}-${place}`, hidden: isPlain }, flag.text);
        holder.dataset.flag = kind;
        (holder.matches("details")
          ? holder.firstChild
          : holder.parentNode.matches(".cells")
            ? holder.parentNode
            : holder
        ).append(note);
        const box = kind !== "slip" && document.getElementById(idOf(path));
        if (box)
          Object.entries({ "aria-invalid": true, "aria-errormessage": note.id }).forEach((each) =>
            box.setAttribute(...each),
          );
      }
    }
  }

  #explain(target) {
    const holder = target.closest("[data-path]");
    const field = holder?.field;
    this.onFocus(holder?.path ?? []);
    if (!field) return;
    const sentences = [
      field.sign && `${field.sign[0].toUpperCase()}${field.sign.slice(1)}.`,
      field.help,
      field.catalogue,
    ];
    fill(
      this.#help,
      h(
        "p",
        {},
        h("code", {}, field.key),
        " ",
        h("b", { html: field.title ?? field.meaning }),
        ". ",
        sentences.filter(Boolean).join(" "),
      ),
      field.kind === "number" && h("p.aside", {}, w.numberHelp),
    );
  }
}
