// The page: its head, and under it the gallery or one case, as the address says.
import { ask } from "./api.js";
import { audit } from "./audit.js";
import { button, chooseFiles, fill, h } from "./dom.js";
import { faultBox, notices, notify, notifyOf } from "./faults.js";
import { fetched, keep, upload } from "./files.js";
import { Gallery } from "./gallery.js";
import { progress } from "./lanes.js";
import * as shelf from "./shelf.js";
import { Store } from "./store.js";
import { language, speak, w } from "./words.js";
import { Workbench } from "./workbench.js";

const IS_CASE = /\.toml$/i;
const IS_SHEET = /\.(pdf|html?|json)$/i;
const head = h("header.head");
const answers = new Map();
let page = null;
let store = null;
let turn = 0;

async function once(job, request = {}) {
  const key = JSON.stringify([job, language, request]);
  if (!answers.has(key)) answers.set(key, await ask(job, request));
  return answers.get(key);
}

function go(query, replaces = false) {
  history[replaces ? "replaceState" : "pushState"](null, "", `?${query}`);
  return route();
}

function begin(document, replaces = false) {
  store = Store.of(document);
  Promise.all(Object.values(document.files).map(keep)).catch(notifyOf);
  return go(`case=${store.entry.id}`, replaces);
}

const openExample = (example) =>
  ask("example", { example }).then(({ document }) => begin(document), notifyOf);

// The annex decides the partial factors, so it must be chosen.
function openEmpty({ check, hasAnnexes }) {
  const given = { format: 1, check, ...(hasAnnexes ? { annex: "" } : {}), language, input: {} };
  begin({ name: check, source: "", case: given, files: {} });
}

async function takeFiles(dropped) {
  const main = dropped.filter((each) => IS_CASE.test(each.name) || IS_SHEET.test(each.name));
  if (main[1]) return notify(w.oneAtATime, true);
  if (!main[0]) return page.takeAll ? page.takeAll(dropped) : notify(w.caseFirst, true);
  const request = {
    file: main[0].name,
    files: Object.fromEntries(
      await Promise.all(dropped.map(async (each) => [each.name, await upload(each)])),
    ),
  };
  const beside = Object.fromEntries(Object.entries(request.files).filter(([name]) => name !== request.file));
  const opening = async () => {
    await begin({ ...(await ask("open", request)).document, files: beside, isFile: true });
    page.takeAll(dropped.filter((each) => each !== main[0] && !page.reads(each)));
  };
  const open = () => opening().catch(notifyOf);
  return IS_CASE.test(request.file) ? open() : audit(request, open);
}

const onFiles = (dropped) => takeFiles(dropped).catch(notifyOf);

function switchLanguage() {
  speak(language === "de" ? "en" : "de");
  page?.close();
  if (page instanceof Workbench) store.change((state) => (state.case.language = language));
  route().then(() => head.querySelector(".language").focus());
}

async function route() {
  const own = ++turn;
  const id = new URLSearchParams(location.search).get("case");
  if (store?.entry.id !== id) store = shelf.read(id) && new Store(shelf.read(id));
  try {
    const { shelves, program, comparison } = await once("gallery");
    const spec = store && (await once("form", { case: { check: store.at(["check"]) } })).form;
    if (own !== turn) return;
    page?.close();
    document.title = program.name;
    page = store
      ? new Workbench(store, spec, store.at(["check"]) === comparison)
      : new Gallery(shelves, {
          onExample: openExample,
          onEmpty: openEmpty,
          onKept: (kept) => go(`case=${kept}`),
          onFiles,
        });
    const other = language === "de" ? "en" : "de";
    fill(
      head,
      button(
        [h("img", { src: "icon.svg", alt: "" }), h("span", {}, program.name)],
        () => go("gallery"),
        ".brand",
        { title: `${w.toGallery} · ${program.name} ${program.version}` },
      ),
      page.title ?? h("span.spring"),
      !store && comparison && button(w.comparison, () => openExample(comparison)),
      button(w.open, () => chooseFiles(onFiles, "", true)),
      page.tools,
      button(other.toUpperCase(), switchLanguage, ".language", {
        lang: other,
        "aria-label": other === "de" ? "Deutsch" : "English",
      }),
    );
    fill(document.body, head, page.element, progress, notices);
    page.title?.focus();
    if (id && !store) notify(w.caseIsGone, true);
  } catch (error) {
    fill(document.body, faultBox(error));
  }
}

addEventListener("popstate", route);
addEventListener(
  "storage",
  ({ key, newValue }) =>
    store && newValue && key === shelf.keyOf(store.entry.id) && store.follow(JSON.parse(newValue)),
);
const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener(
  "dragover",
  (event) => holdsFiles(event) && (event.preventDefault(), document.body.classList.add("dragging")),
);
addEventListener(
  "dragleave",
  ({ relatedTarget }) => relatedTarget || document.body.classList.remove("dragging"),
);
addEventListener("drop", (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("dragging");
  onFiles([...event.dataTransfer.files]);
});

fill(document.body, h("p.starting", {}, w.starting));
const first =
  !location.search &&
  (await fetched("first").then(
    (response) => response.json(),
    () => null,
  ));
await (first ? begin({ ...first, isFile: true }, true) : route());
shelf.tidy();
