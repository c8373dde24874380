// The pieces from which answers are shown.
import { element } from "./dom.js";
import { said, t, verdictName } from "./language.js";
import { shownUtilisation, significant } from "./numbers.js";

/** A bar for η, with a mark at 1. */
export function bar(eta, verdict) {
  const fill = element("span", { style: `width: ${80 * Math.min(eta, 1.25)}%` });
  return element("span", { class: "bar", role: "img", "aria-label": verdictName(verdict) }, fill);
}

export const MARKS = { pass: "✓", fail: "✗", incomplete: "?" };

/** @type {(name: import("./dom.js").Child, detail: string, eta: number | undefined, verdict: string) => HTMLElement} */
export function ratedRow(name, detail, eta, verdict) {
  const rating = eta === undefined ? [element("td", { colspan: 2 }, verdictName(verdict))] : [
    element("td", { class: "eta" }, `${shownUtilisation(eta)} ${MARKS[verdict] ?? ""}`),
    element("td", {}, bar(eta, verdict)),
  ];
  return element("tr", { class: verdict }, element("th", { scope: "row" }, name, element("small", {}, detail)), rating);
}

export const proofRows = (answer) =>
  answer.proofs.map((proof) => ratedRow(said(answer, proof.title), said(answer, proof.location), proof.utilisation, proof.ok ? "pass" : "fail"));

export const table = (caption, rows) => rows.length > 0 && element("table", {}, caption && element("caption", {}, caption), element("tbody", {}, rows));

/** A table of names, each with figures. */
export function figures(caption, rows) {
  const row = ([name, ...cells]) => element("tr", {}, element("th", { scope: "row" }, name), cells.map((cell) => element("td", { class: "figure" }, cell)));
  return table(caption, rows.map(row));
}

/** The id keeps a group open or shut while its content changes. */
export const group = (id, title, open, ...content) => element("details", { id, open }, element("summary", {}, title), content);

export const list = (id, title, entries, open = false) =>
  entries.length > 0 && group(id, `${title} (${entries.length})`, open, element("ul", {}, entries.map((entry) => element("li", {}, entry))));

/** The title of the proof with this id. */
export function proofTitle(answer, id) {
  const proof = [...answer.proofs, ...answer.detailing].find((each) => each.id === id);
  return proof ? said(answer, proof.title) : id;
}

export function brokenRules(answer) {
  const worded = ({ title, location, provided, limit, required, unit }) =>
    `${said(answer, title)}${location ? ` (${said(answer, location)})` : ""}: ${significant(provided)}, ` +
    `${t(limit, limit === "minimum" ? "mindestens" : "höchstens")} ${significant(required)} ${unit === "-" ? "" : unit}`;
  return answer.detailing.filter((entry) => !entry.ok).map(worded);
}
