// Shows an answer: its verdict, a bar for each η, its drawings and its notes.
import { byId, element } from "../dom.js";
import { said, t, verdictName } from "../language.js";
import { fixed, inField, shownUtilisation, significant } from "../numbers.js";
import { brokenRules, list, proofRows, proofTitle, ratedRow, table } from "../tables.js";
import { choiceName } from "./names.js";

const banner = (verdict, text) => element("p", { id: "verdict", class: `verdict ${verdict}` }, element("b", {}, verdictName(verdict)), text);

function proposal({ rank, mass_kg, utilisation, request }) {
  const { material, thickness_mm, fastener, spacing_mm } = request.wall.sheathing[0];
  const fixing = `${choiceName(fastener.type)} ${inField(fastener.d_mm)} × ${fastener.length_mm} ${t("at", "alle")} ${spacing_mm} mm, ${fixed(mass_kg, 1)} kg`;
  return ratedRow(`${rank}. ${request.wall.sheathing.length} × ${material} ${inField(thickness_mm)} mm`, fixing, utilisation, "pass");
}

function single(answer) {
  const { results } = answer;
  const member = (entry) => ratedRow(entry.id, proofTitle(answer, entry.governing), entry.utilisation, entry.verdict ?? "too short");
  const messages = (notes) => notes.map((note) => said(answer, note.message));
  const numbers = Object.entries(results).filter(([, value]) => typeof value === "number");
  const summary = [
    banner(answer.verdict, answer.utilisation === undefined ? "" : `η = ${shownUtilisation(answer.utilisation)}`),
    results.obstacle && element("p", {}, said(answer, results.obstacle.message)),
    list(undefined, t("Broken rules", "Verletzte Regeln"), brokenRules(answer), true),
    table(t("Proposals", "Vorschläge"), (results.proposals ?? []).map(proposal)),
    table(t("Proofs", "Nachweise"), proofRows(answer)),
  ];
  const notes = [
    table(t("Walls", "Wände"), (results.walls ?? []).map(member)),
    table(t("Floor bays", "Deckenfelder"), (results.floor_bays ?? []).map(member)),
    list(undefined, t("Warnings", "Warnungen"), messages(answer.warnings), true),
    list(undefined, t("Not checked", "Nicht nachgewiesen"), messages(answer.not_checked), answer.verdict === "incomplete"),
    list(undefined, t("Assumptions", "Annahmen"), messages(answer.assumptions)),
    list(undefined, t("Results", "Ergebnisse"), numbers.map(([name, value]) => `${name}: ${significant(value, 5)}`)),
  ];
  return [summary, notes];
}

function batch({ items, counts }) {
  const rows = items.map(({ id, ...rest }) => {
    const [answer] = Object.values(rest);
    return ratedRow(id, answer.governing ?? answer.detail, answer.utilisation, answer.verdict ?? "refused");
  });
  const verdict = counts.failed ? "fail" : counts.incomplete || counts.refused ? "incomplete" : "pass";
  const counted = ([name, count]) => `${count} ${t(name, verdictName({ passed: "pass", failed: "fail", total: "insgesamt" }[name] ?? name))}`;
  return [[banner(verdict, Object.entries(counts).map(counted).join(", ")), table(t("Items", "Positionen"), rows)], []];
}

/** @type {(answer: object, reportHtml: string) => void} */
export function showAnswer(answer, reportHtml) {
  const [summary, notes] = answer.items ? batch(answer) : single(answer);
  byId("summary").replaceChildren(...summary.filter(Boolean));
  byId("notes").replaceChildren(...notes.filter(Boolean));
  // The drawings are the report's own, so the page and the PDF cannot differ.
  const figures = new DOMParser().parseFromString(reportHtml, "text/html").querySelectorAll("figure");
  byId("drawings").replaceChildren(...figures);
}
