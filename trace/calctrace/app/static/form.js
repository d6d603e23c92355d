// The form of any check, from its declared inputs. Whatever the case gives is in sight.
import { grouped, logo, points } from "./attachments.js";
import { choice, idOf, number, raw, words } from "./controls.js";
import { fill, h, plain } from "./dom.js";
import { showFlags } from "./flags.js";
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
const isInNamed = (path) => path.length === 4 && typeof path[2] === "string";

// All that a search may find it by.
function wordsOf(field) {
  const within = [field.selector ?? [], Object.values(field.kinds ?? {})].flat(2).map(wordsOf);
  const own = [field.key, plain(`${field.symbol ?? ""} ${field.meaning}`), field.help, field.catalogue];
  return [...own, ...(field.options ?? []).flat(), ...within].join(" ").toLowerCase();
}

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
        ? this.#found()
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

  // Their defaults are what the case gives for all of them. The box that is being typed in stays.
  renderNamed(typedIn) {
    const table = typedIn.closest(".named");
    if (table) {
      for (const each of table.querySelectorAll(".field:not(.entry:not(.named) *)"))
        if (isInNamed(each.path) && !each.contains(typedIn) && this.store.at(["input", each.path[3]]))
          each.replaceWith(this.#field(each.field, each.path.slice(0, -1)));
    } else
      for (const each of this.#body.querySelectorAll(".group:has(.named .topic)"))
        each.replaceWith(named(this, each.field, each.path));
    this.#showFlags();
  }

  #found() {
    const inBlock = this.fields(this.#ofTitleBlock(), ["project"]);
    const found = h(
      "div",
      {},
      this.fields(this.#ofCase(), []),
      this.topics(this.spec.topics, ["input"]),
      inBlock,
    );
    return found.querySelector(".field, .add, .file") ? found : h("p.aside", {}, w.nothingFound);
  }

  get #wanted() {
    return this.#search.value.trim().toLowerCase();
  }

  #ofCase() {
    const { annexes } = this.spec;
    const options = annexes.map((each) => [each.value, each.label]);
    return [
      simple("title", "words", w.title, { isWide: true }),
      simple("annex", "choice", w.annex, {
        options,
        default: annexes[0].value,
        isUsual: this.spec.hasAnnexes,
        isWide: true,
      }),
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

  #ofTitleBlock() {
    const texts = Object.entries(this.spec.project).map(([key, title]) =>
      simple(key, "words", title || w.office),
    );
    return [...texts, simple("logo", "logo", w.logo)];
  }

  #titleBlock() {
    return [this.fields(this.#ofTitleBlock(), ["project"]), this.strays(["project"], this.#ofTitleBlock())];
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
    const isInPart = path.length > 1 && !(path.length === 3 && typeof path[2] === "string");
    if (this.#wanted && !isInPart) return field.kind === "named" || wordsOf(field).includes(this.#wanted);
    const rivals = (path.length === 1 && this.spec.oneOf.find((keys) => keys.includes(field.key))) || [];
    if ((isGiven(field.key) && !field.staysFolded) || (rivals.length && !rivals.some(isGiven)))
      this.#seen.add(idOf(at));
    return this.#seen.has(idOf(at)) || (field.isUsual && (field.kind === "choice" || !rivals.some(isGiven)));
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
    const usual = field.variesByRule ? w.byRule : undefined;
    const shared = this.sharedAt(path);
    if (shared !== undefined) return field.kind === "number" ? w.shared : shared;
    if (path.length > 2 && !isInNamed(path)) return field.default;
    return usual ?? own(annex.defaults, field.key) ?? field.default;
  }

  // Within a table under a name, what the case gives for all of them holds.
  sharedAt(path) {
    if (!isInNamed(path)) return undefined;
    const { replaces } = this.spec.topics.flatMap((each) => each.fields).find(({ key }) => key === path[1]);
    const given = Object.keys(this.store.at(path.slice(0, 3)) ?? {}).filter((key) => key !== path[3]);
    const isReplaced = given.some((key) => own(replaces, key)?.includes(path[3]));
    return isReplaced ? undefined : this.store.at(["input", path[3]]);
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

  // In the form's own words, as markup.
  nameOf([top, key, ...rest]) {
    const among = (topics, wanted) =>
      topics.flatMap((each) => each.fields).find((each) => each.key === wanted);
    let field =
      top === "input" ? among(this.spec.topics, key) : this.#ofCase().find((each) => each.key === top);
    const names = [];
    if (field?.kind === "named" && rest.length > 1) {
      names.push(h("p", {}, rest.shift()).innerHTML);
      field = among(field.topics, rest.shift());
    }
    const inner = Object.values(field?.kinds ?? {})
      .flat()
      .find((each) => each.key === rest.at(-1));
    const number = typeof rest[0] === "number" ? ` ${rest[0] + 1}` : "";
    const title = (field?.meaning ?? "").split(",")[0] + number;
    return [...names, field?.kind === "number" ? field.symbol : title, inner?.symbol ?? inner?.meaning]
      .filter(Boolean)
      .join(": ");
  }

  isMissing({ paths }) {
    return paths.length > 0 && paths.every((path) => [undefined, ""].includes(this.store.at(path)));
  }

  flag(faults, slips) {
    this.#flags = { faults, slips };
    this.#showFlags();
  }

  #showFlags() {
    const { faults, slips } = this.#flags;
    const kinds = [
      ...faults.map((each) => [each, this.isMissing(each) ? "missing" : "fault"]),
      ...slips.map((each) => [each, "slip"]),
    ];
    showFlags(this.#body, kinds, (path) => this.#nearest(path));
  }

  #explain(target) {
    const holder = target.closest("[data-path]");
    const field = holder?.field;
    this.onFocus(holder?.path ?? []);
    if (!field) return;
    const title = field.title ?? field.meaning;
    const sentence = (text) => (text ? `${text[0].toUpperCase()}${text.slice(1).replace(/\.?$/, ".")}` : "");
    const [sign, help, catalogue] = [field.sign, field.help, field.catalogue].map(sentence);
    const isSaid = (text, other) => other.toLowerCase().includes(text.toLowerCase().slice(0, -1));
    const sentences = [sign, isSaid(help, `${plain(title)} ${sign}`) ? "" : help, catalogue];
    fill(
      this.#help,
      h(
        "p",
        {},
        h("b", { html: title }),
        " ",
        holder.path[0] === "input" && h("code", {}, `(${field.key})`),
        " ",
        sentences.join(" "),
      ),
      field.kind === "number" && h("p.aside", {}, w.numberHelp),
    );
  }
}
