// A wall's own proofs with their steps, which the service gives for the ids in `steps_for`.
import { button, element } from "../../dom.js";
import { worded } from "../../faults.js";
import { said, t } from "../../language.js";
import { fixed, shownUtilisation, significant } from "../../numbers.js";
import { post } from "../../service.js";
import { MARKS, bar, brokenRules, figures, list, proofTitle, ratedRow, table } from "../../tables.js";
import { fileName, saveReport } from "../downloads.js";
import { section } from "../fields.js";
import { ratingOf } from "../ratings.js";
import { changed, freshResult } from "../state.js";

/** For each result, what has come for each wall. @type {WeakMap<object, Map<string, {answer?: object, faults?: object[]}>>} */
const fetched = new WeakMap();
let running;

function calculationsOf(result, id) {
  const walls = fetched.get(result) ?? fetched.set(result, new Map()).get(result);
  if (!walls.has(id)) {
    running?.abort();
    const { signal } = (running = new AbortController());
    walls.set(id, {});
    post("/building?detail=summary&translate=de", { ...result.proved, steps_for: [id] }, signal)
      .then((response) => response.json())
      .then(({ results, translations }) => walls.set(id, { answer: { calculations: results.wall_calculations, translations } }))
      .catch((error) => (signal.aborted ? walls.delete(id) : walls.set(id, { faults: error.faults ?? [{ message: error.message }] })))
      .then(() => signal.aborted || changed());
  }
  return walls.get(id);
}

function symbol(name) {
  const [letter, ...index] = name.split("_");
  return [letter, index.length > 0 && element("sub", {}, index.join(","))];
}

const amount = ({ value, unit }) => `${significant(value)} ${unit === "-" ? "" : unit.replace("2", "²").replace("3", "³")}`;

function step(answer, each) {
  const source = element("small", {}, said(answer, each.clause));
  return element("tr", {}, element("th", { scope: "row" }, symbol(each.symbol), each.expression && element("code", {}, ` = ${each.expression}`), source), element("td", { class: "figure" }, amount(each)));
}

function proof(answer, each) {
  const verdict = each.ok ? "pass" : "fail";
  return element("details", { class: `proof ${verdict}` },
    element("summary", {}, element("span", {}, said(answer, each.title)), element("b", { class: "eta" }, `${shownUtilisation(each.utilisation)} ${MARKS[verdict]}`), bar(each.utilisation, verdict)),
    element("p", { class: "note" }, [each.clause, each.location, each.combination].map((text) => said(answer, text)).join(" · ")),
    element("p", {}, symbol(each.demand.symbol), ` = ${amount(each.demand)} ${each.ok ? "≤" : ">"} `, symbol(each.resistance.symbol), ` = ${amount(each.resistance)}`),
    table("", (each.steps ?? []).map((line) => step(answer, line))));
}

function calculation(answer, { direction, request, racking, deformation }, index) {
  // Both routes prove the ultimate drift.
  const proofs = [...new Map([...deformation.proofs, ...racking.proofs].map((each) => [each.id, each])).values()].sort((a, b) => b.utilisation - a.utilisation);
  const report = (path, name) => button(`${name} (PDF)`, () => saveReport(path, request, "pdf", fileName(`-${name}-${direction}.pdf`)), { class: "small" });
  return [
    element("h3", {}, t(`Load along ${direction}`, `Last in ${direction}`)),
    list(`wall-rules-${index}`, t("Broken rules", "Verletzte Regeln"), brokenRules({ ...racking, translations: answer.translations }), true),
    proofs.map((each) => proof(answer, each)),
    report("/wall/racking", t("Strength", "Tragfähigkeit")),
    deformation.proofs.length > 0 && report("/wall/deformation", t("Deformation", "Verformung")),
  ];
}

function forces({ f_v_ed_kn, f_v_rd_kn, hold_down_force_kn, drift_mm }) {
  const rows = [[symbol("F_v_Ed"), f_v_ed_kn, "kN"], [symbol("F_v_Rd"), f_v_rd_kn, "kN"], [t("Largest uplift", "Größte Ankerkraft"), hold_down_force_kn, "kN"], [t("Drift", "Kopfverschiebung"), drift_mm, "mm"]];
  return figures("", rows.filter(([, value]) => value !== undefined).map(([name, value, unit]) => [name, `${fixed(value, 1)} ${unit}`]));
}

/** @param {string} id of a wall */
export function wallProofs(id) {
  const result = freshResult(), { outcome } = ratingOf(id);
  const titled = (...content) => element("div", { id: "wall-proofs" }, section(t("Proofs", "Nachweise"), content));
  const note = (...text) => element("p", { class: "note" }, text);
  if (!result?.proved) return titled(note(t("Check or size the house to see them.", "Sie erscheinen nach dem Nachweis oder der Bemessung.")));
  if (outcome?.utilisation === undefined) return titled(note(t("This wall has none: it only weighs.", "Diese Wand hat keine: Sie wirkt nur als Last.")));
  const { answer, faults } = calculationsOf(result, id);
  const lintels = result.building.members.filter((each) => each.id.startsWith(`${id}/lintel/`));
  const lintelRow = (each) => ratedRow(`${t("Lintel", "Sturz")} ${each.id.split("/").pop()}`, proofTitle(result.answer, each.governing), each.utilisation, each.verdict);
  return titled(
    forces(outcome),
    table("", lintels.map(lintelRow)),
    answer ? answer.calculations.map((each, index) => calculation(answer, each, index)) : note(faults?.map(worded) ?? t("Fetching the calculation …", "Der Rechengang wird geholt …")));
}
