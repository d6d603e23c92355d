// The verdict, the utilisations, the warnings and the main results.
import { bar, button, h } from "./dom.js";
import { w } from "./words.js";

const SIGNS = { pass: "✓", qualified: "!", fail: "✕", none: "–", same: "=", open: "…", fault: "!" };

export const banner = (tone, ...content) =>
  h(`.banner.${tone}`, {}, h("span.sign", { "aria-hidden": true }, SIGNS[tone]), h("div", {}, content));

export const toneOf = ({ verdict, isQualified }) =>
  verdict === "pass" && isQualified ? "qualified" : verdict;

export const verdictOf = (overview) =>
  banner(toneOf(overview), h("p", { html: overview.line }), overview.annex && h("small", {}, overview.annex));

export const card = (title, ...content) => h("section.card", {}, title && h("h2", {}, title), content);

export const warningsOf = (warnings) =>
  warnings.length > 0 &&
  card(
    w.warnings,
    h(
      "ul.warnings",
      {},
      warnings.map((each) =>
        h(
          each.qualifies ? "li.qualifies" : "li",
          {},
          h("span", { html: each.words }),
          " ",
          h("small", {}, each.source),
        ),
      ),
    ),
  );

const state = (passes) =>
  h(
    `span.state${passes ? "" : ".fails"}`,
    { role: "img", "aria-label": passes ? w.satisfied : w.notSatisfied },
    passes ? "✓" : "✕",
  );

export function cardsOf(overview, onResult, onPart) {
  const line = (kind, name, ...cells) =>
    button(cells, () => onResult(name), `.line${kind}`, { title: w.whyTitle, id: `result-${kind}${name}` });
  const verifications = overview.verifications.map((each) =>
    line(
      each.governs ? ".governs" : "",
      each.name,
      h("span.what", {}, h("span", { html: each.title }), h("small", {}, each.source)),
      bar(each),
      h("span.figure", {}, each.amount),
      state(each.passes),
    ),
  );
  const results = overview.results.map((each) =>
    line(
      ".result",
      each.name,
      h("span.what", { html: each.meaning }),
      h("span.figure", {}, h("span", { html: each.symbol }), ` = ${each.amount}`),
    ),
  );
  const parts = overview.parts.map((each) =>
    button(
      [each.title, " ", h("b", {}, each.amount), !each.passes && state(false)],
      () => onPart(each.name),
      each.passes ? ".chip" : ".chip.fails",
    ),
  );
  return [
    overview.answer && card("", h("p.answer", { html: overview.answer })),
    verifications.length > 0 &&
      card(
        w.utilisations,
        verifications,
        overview.footnote && h("p.aside", {}, overview.footnote),
        h("p.aside", {}, w.whyHint),
      ),
    warningsOf(overview.warnings),
    parts.length > 0 && card(w.partsTitle, h(".chips", {}, parts)),
    results.length > 0 && card(w.results, results),
  ];
}
