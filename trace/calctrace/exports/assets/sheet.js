// Only helps to look: it changes no word or number of the sheet.
(() => {
  "use strict";
  const sheet = document.querySelector("article.calctrace");
  const tools = document.querySelector(".calctrace-tools");
  const all = (selector) => [...sheet.querySelectorAll(selector)];
  const part = (selector) => tools.querySelector(selector);
  const button = (name) => part(`[name=${name}]`);
  const record = JSON.parse(document.getElementById("calctrace-record").textContent);
  const inParts = JSON.parse(document.querySelector("[name=calctrace-parts]")?.content ?? "[]");
  const uses = new Map([...record.steps, ...inParts].map((step) => [step.name, step.uses]));
  const folds = all("details");
  const chapters = all("nav a").map((link) => [link, document.getElementById(link.hash.slice(1))]);
  const follows = (one, other) => other.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
  let chosen = null;
  let visited = null;

  function showFolding() {
    const areOpen = folds.every((fold) => fold.open);
    button("open").hidden = areOpen;
    button("close").hidden = !areOpen || !folds.length;
  }

  function unfold(isOpen) {
    for (const fold of folds) fold.open = isOpen;
    showFolding();
    button(isOpen ? "close" : "open").focus();
  }

  function reveal(place) {
    const fold = place?.closest("details");
    if (fold) fold.open = true;
  }

  function restsOn(name) {
    const found = new Set([name]);
    for (const each of found) for (const used of uses.get(each) ?? []) found.add(used);
    return found;
  }

  function clear() {
    const marks = ["marked", "chosen", "holds", "visited"];
    for (const each of all(marks.map((mark) => `.${mark}`).join())) each.classList.remove(...marks);
    chosen = visited = null;
    part(".choice").hidden = true;
    part(".hint").hidden = false;
  }

  function choose(symbol) {
    const name = symbol.dataset.of;
    const isAgain = name === chosen;
    clear();
    if (isAgain) return;
    const names = restsOn(name);
    for (const place of all("[data-step]").filter((each) => names.has(each.dataset.step))) {
      place.classList.add("marked");
      place.classList.toggle("chosen", place.dataset.step === name);
      place.closest("details")?.classList.add("holds");
      chapters.findLast(([, heading]) => follows(place, heading))?.[0].classList.add("holds");
    }
    chosen = name;
    visited = symbol.closest("[data-step]") ?? symbol;
    part("b").textContent = symbol.title.split("\n")[0];
    part("output").textContent = names.size - 1;
    part(".choice").hidden = false;
    part(".hint").hidden = true;
  }

  // Each marked step once, at the place to which its symbol leads.
  function move(isForward) {
    const apart = (each) => !each.contains(visited) && !visited.contains(each);
    const places = all(".marked[id]").filter(apart);
    const place = isForward
      ? places.find((each) => follows(each, visited)) ?? places[0]
      : places.findLast((each) => follows(visited, each)) ?? places.at(-1);
    if (!place) return;
    visited.classList.remove("visited");
    (visited = place).classList.add("visited");
    reveal(place);
    place.scrollIntoView({ block: "center" });
  }

  function showChapter() {
    const isReached = ([, heading]) => heading.getBoundingClientRect().top < 120;
    const link = chapters.findLast(isReached)?.[0];
    if (link?.hasAttribute("aria-current")) return;
    for (const [each] of chapters) each.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "true");
    // Not scrollIntoView, which would move the place from which the Tab key goes on.
    const nav = link?.closest("nav");
    nav?.scrollTo(link.offsetLeft - nav.clientWidth / 4, link.offsetTop - nav.clientHeight / 3);
  }

  sheet.addEventListener("click", ({ target }) => {
    const link = target.closest("a[href]");
    const symbol = target.closest("[data-of]");
    if (link) reveal(document.getElementById(link.getAttribute("href").slice(1)));
    else if (symbol) choose(symbol);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") clear();
    if (["Enter", " "].includes(event.key) && event.target.matches?.("[data-of]")) {
      event.preventDefault();
      choose(event.target);
    }
  });
  sheet.addEventListener("toggle", showFolding, true);
  addEventListener("scroll", showChapter, { passive: true });
  button("open").onclick = () => unfold(true);
  button("close").onclick = () => unfold(false);
  button("previous").onclick = () => move(false);
  button("next").onclick = () => move(true);
  button("clear").onclick = clear;
  showFolding();
  sheet.classList.add("live");
  tools.hidden = false;
})();
