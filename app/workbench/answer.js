// Shows an answer: its verdict, a bar for each η, its drawings and its notes.
import { byId, element } from "./dom.js";
import { shownUtilisation } from "./numbers.js";

function row(name, detail, eta, verdict) {
  const fill = element("span");
  fill.style.width = `${80 * Math.min(eta ?? 0, 1.25)}%`;
  const rating = eta === undefined ? [element("td", { colspan: 2 }, verdict)] : [
    element("td", { class: "eta" }, shownUtilisation(eta)),
    element("td", {}, element("span", { class: "bar", role: "img", "aria-label": verdict }, fill)),
  ];
  return element("tr", { class: verdict }, element("th", { scope: "row" }, name, element("small", {}, detail)), rating);
}

const table = (caption, rows) => rows.length > 0 && element("table", {}, element("caption", {}, caption), element("tbody", {}, rows));

const banner = (verdict, text) => element("p", { id: "verdict", class: verdict }, element("b", {}, verdict), text);

function list(title, entries, open) {
  const items = entries.map((entry) => element("li", {}, entry));
  return items.length > 0 && element("details", { open }, element("summary", {}, `${title} (${items.length})`), element("ul", {}, items));
}

function proposal({ rank, mass_kg, utilisation, request }) {
  const { material, thickness_mm, fastener, spacing_mm } = request.wall.sheathing[0];
  const fixing = `${fastener.type} ${fastener.d_mm} × ${fastener.length_mm} at ${spacing_mm} mm, ${mass_kg.toFixed(1)} kg`;
  return row(`${rank}. ${request.wall.sheathing.length} × ${material} ${thickness_mm} mm`, fixing, utilisation, "pass");
}

function single(answer) {
  const { results } = answer;
  const member = (entry) => row(entry.id, entry.governing, entry.utilisation, entry.verdict ?? "too short");
  const broken = answer.detailing.filter((entry) => !entry.ok);
  const messages = (notes) => notes.map((note) => note.message);
  const numbers = Object.entries(results).filter(([, value]) => typeof value === "number");
  const summary = [
    banner(answer.verdict, answer.utilisation === undefined ? "" : `η = ${shownUtilisation(answer.utilisation)}`),
    results.obstacle && element("p", {}, results.obstacle.message),
    list("Broken rules", broken.map((e) => `${e.title}: ${+e.provided.toFixed(2)}, ${e.limit} ${+e.required.toFixed(2)} ${e.unit}`), true),
    table("Proposals", (results.proposals ?? []).map(proposal)),
    table("Proofs", answer.proofs.map((proof) => row(proof.title, proof.location, proof.utilisation, proof.ok ? "pass" : "fail"))),
  ];
  const notes = [
    table("Walls", (results.walls ?? []).map(member)),
    table("Floor bays", (results.floor_bays ?? []).map(member)),
    list("Warnings", messages(answer.warnings), true),
    list("Not checked", messages(answer.not_checked), answer.verdict === "incomplete"),
    list("Assumptions", messages(answer.assumptions), false),
    list("Results", numbers.map(([name, value]) => `${name}: ${+value.toPrecision(5)}`), false),
  ];
  return [summary, notes];
}

function batch({ items, counts }) {
  const rows = items.map(({ id, ...rest }) => {
    const [answer] = Object.values(rest);
    return row(id, answer.governing ?? answer.detail, answer.utilisation, answer.verdict ?? "refused");
  });
  const verdict = counts.failed ? "fail" : counts.incomplete || counts.refused ? "incomplete" : "pass";
  return [[banner(verdict, Object.entries(counts).map(([name, count]) => `${count} ${name}`).join(", ")), table("Items", rows)], []];
}

export function showAnswer(answer, reportHtml) {
  const [summary, notes] = answer.items ? batch(answer) : single(answer);
  byId("summary").replaceChildren(...summary.filter(Boolean));
  byId("notes").replaceChildren(...notes.filter(Boolean));
  // The drawings are the report's own, so the page and the PDF cannot differ.
  const figures = new DOMParser().parseFromString(reportHtml, "text/html").querySelectorAll("figure");
  byId("drawings").replaceChildren(...figures);
}
