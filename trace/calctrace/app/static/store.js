// The open case: its values, the files that came with it, its table's columns, and its history.
import { inOtherLanguage } from "./amounts.js";
import * as shelf from "./shelf.js";
import { language } from "./words.js";

const ONE_STEP = 1500;
export const isTable = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
export const own = (table, key) =>
  table !== null && typeof table === "object" && Object.hasOwn(table, key) ? table[key] : undefined;

const OF_THE_PRINT = ["title", "language", "detail", "project"];
const substanceOf = (state) =>
  JSON.stringify(Object.entries(state.case).filter(([key]) => !OF_THE_PRINT.includes(key)));

export class Store extends EventTarget {
  #typing = {};

  // `entry` has id, name, source, state, past and future.
  constructor(entry) {
    super();
    this.entry = entry;
  }

  static of({ name, source, case: given, files, isFile }) {
    const id = crypto.randomUUID().slice(0, 8);
    const store = new Store({
      id,
      name,
      source,
      isFile,
      state: { case: given, files, table: null },
      past: [],
      future: [],
    });
    shelf.write(store.entry);
    return store;
  }

  get state() {
    return this.entry.state;
  }

  // What every request about it needs. It is a copy, as a request may wait.
  get asked() {
    return structuredClone({ case: this.state.case, files: this.state.files, name: this.#name });
  }

  // The same for a part or a row. A table's file comes as `file` and `digest`.
  about(of) {
    const { asked } = this;
    return { ...asked, ...of, files: of.digest ? { ...asked.files, [of.file]: of.digest } : asked.files };
  }

  // Of its downloads: that of its file, or else its title.
  get #name() {
    const { title } = this.state.case;
    return (
      (!this.entry.isFile &&
        typeof title === "string" &&
        title.replace(/[^\p{L}\d]+/gu, "-").replace(/^-|-$/g, "")) ||
      this.entry.name
    );
  }

  get isGerman() {
    return this.at(["language"]) === "de";
  }

  // People type as the page speaks, and a case is read as its sheet speaks. It turns either into the other.
  asOnPage(value) {
    return this.isGerman === (language === "de") ? value : inOtherLanguage(value);
  }

  at(path) {
    return path.reduce(own, this.state.case);
  }

  // `typedIn` names the control that shows the change already. Its keystrokes are one step.
  set(path, value, typedIn = null) {
    this.change(({ case: given }) => put(given, path, value), typedIn);
  }

  change(alter, typedIn = null) {
    const [before, asked] = [JSON.stringify(this.state), JSON.stringify(this.asked)];
    const [substance, wasGerman] = [substanceOf(this.state), this.isGerman];
    alter(this.state);
    if (JSON.stringify(this.state) === before) return;
    // It is then no longer a row of the table that it came from.
    if (substanceOf(this.state) !== substance) delete this.state.case.table;
    if (this.isGerman !== wasGerman)
      for (const key of ["input", "override"]) put(this.state.case, [key], inOtherLanguage(this.at([key])));
    const goesOn = typedIn && typedIn === this.#typing.typedIn && Date.now() < this.#typing.until;
    if (!goesOn) this.entry.past.push(before);
    this.entry.future = [];
    this.#changed(typedIn, asked !== JSON.stringify(this.asked));
  }

  undo() {
    this.#move(this.entry.past, this.entry.future);
  }

  redo() {
    this.#move(this.entry.future, this.entry.past);
  }

  // Another tab has changed it.
  follow(entry) {
    this.entry = entry;
    this.#announce(null, true);
  }

  #move(from, to) {
    if (!from.length) return;
    to.push(JSON.stringify(this.state));
    this.entry.state = JSON.parse(from.pop());
    this.#changed(null, true);
  }

  #changed(typedIn, isOfCase) {
    this.#typing = { typedIn, until: Date.now() + ONE_STEP };
    this.entry.isTouched = true;
    shelf.write(this.entry);
    this.#announce(typedIn, isOfCase);
  }

  #announce(typedIn, isOfCase) {
    this.dispatchEvent(Object.assign(new Event("change"), { typedIn, isOfCase }));
  }
}

// Undefined removes the value. A name such as __proto__ stays a plain key.
export function put(holder, [key, ...rest], value) {
  let inner = value;
  if (rest.length) {
    inner = own(holder, key);
    if (inner === null || typeof inner !== "object") inner = typeof rest[0] === "number" ? [] : {};
    put(inner, rest, value);
  }
  if (inner !== undefined)
    Object.defineProperty(holder, key, {
      value: inner,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  else if (Array.isArray(holder)) holder.splice(key, 1);
  else delete holder[key];
}
