// What was made of the IFC model: what is missing, guessed, used and left out.
import { button, element } from "../../dom.js";
import { said, t } from "../../language.js";
import { group, list } from "../../tables.js";
import { checkField } from "../fields.js";
import { needsReading, readAgain } from "../model.js";
import { currentModel, look, state } from "../state.js";
import { roleName } from "../words.js";
import { elementLinks, memberLink } from "./result.js";

// A longer list would push the others out of sight.
const MOST_SHOWN_OPEN = 10;
const UNUSED = ["unread", "left_out", "outside", "detached", "base", "in_wall", "joist"];

/** Elements that share a role and its reason are listed together. */
function elementGroups(id, title, reading, elements) {
  const groups = Map.groupBy(elements, ({ role, reason }) => `${role} ${reason}`);
  const entry = (alike) => element("li", {},
    element("b", {}, `${roleName(alike[0].role)} (${alike.length})`), `: ${said(reading, alike[0].reason)}`,
    element("small", {}, alike.map((each, index) => [index > 0 && ", ", memberLink(each.members[0] ?? each.id, each.name || each.type_name || each.id)])));
  return group(id, `${title} (${elements.length})`, false, element("ul", {}, [...groups.values()].map(entry)));
}

function settler({ id }) {
  const set = (_, isSettled, { model }) => (model.settled = [...model.settled.filter((each) => each !== id), ...(isSettled ? [id] : [])]);
  return checkField(`/model/settled/${id}`, t("I have dealt with this; the report will say so", "Von mir geklärt; der Bericht nennt das"), { value: state.house.model.settled.includes(id), set });
}

function findings(reading) {
  const notes = (kind) => reading.notes.filter((note) => note.kind === kind && !note.id.startsWith("site/"));
  const worded = (note) => [said(reading, note.message), elementLinks(note.elements)];
  const isUsed = (each) => each.members.length > 0 || !UNUSED.includes(each.role);
  return [
    list("model-missing", t("Missing: no pass until settled", "Fehlt: ohne Klärung kein „erfüllt“"), notes("missing").map((note) => [worded(note), settler(note)]), true),
    list("model-guessed", t("Guessed", "Angenommen"), notes("guess").map(worded), notes("guess").length <= MOST_SHOWN_OPEN),
    list("model-repaired", t("Repaired", "Bereinigt"), notes("repair").map(worded)),
    elementGroups("model-used", t("Used", "Verwendet"), reading, reading.elements.filter(isUsed)),
    elementGroups("model-left-out", t("Left out", "Nicht berücksichtigt"), reading, reading.elements.filter((each) => !isUsed(each))),
  ];
}

export function modelPanel() {
  const { name, reading } = currentModel() ?? {};
  return [
    element("h2", {}, name, reading && element("small", {}, `${reading.ifc_schema} · ${reading.elements.length} ${t("elements", "Elemente")}`)),
    !state.house.request.wind && element("p", {}, button(t("Next: fill in the site", "Weiter: Standort angeben"), () => look({ tab: "site" }), { id: "to-site", class: "primary" })),
    reading && findings(reading),
    element("h3", {}, t("Project: loads, frames and rules for the draft", "Projekt: Lasten, Rahmen und Regeln für den Entwurf")),
    element("p", { class: "note" }, t(
      "These start as example values; confirm them. Reading again replaces your edits of the plan.",
      "Dies sind zunächst Beispielwerte; prüfen Sie sie. Erneutes Einlesen ersetzt Ihre Änderungen am Grundriss.")),
    element("p", {}, button(t("Read the model again", "Modell neu einlesen"), readAgain, { id: "read-again", class: needsReading() && "primary" })),
  ];
}
