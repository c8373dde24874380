// The result: what stands in the way, the proofs, the members, cost and quantities.
import { button, element } from "../../dom.js";
import { worded } from "../../faults.js";
import { choiceName } from "../../forms/names.js";
import { t } from "../../language.js";
import { fixed, inField } from "../../numbers.js";
import { brokenRules, figures, group, list, proofRows, proofTitle, ratedRow, table } from "../../tables.js";
import { membersOf } from "../document.js";
import { downloads } from "../downloads.js";
import { ratingOf, worstFirst } from "../ratings.js";
import { currentModel, freshResult, look, staleResult, state } from "../state.js";
import { memberName, told } from "../words.js";
import { revealField } from "./all-fields.js";
import { sheathingOf } from "./element.js";

/** A member's name, which selects it if the drawing has it. A lintel selects its wall. */
export function memberLink(id, name = memberName(id)) {
  const wall = id.replace(/\/lintel\/\d+$/, ""), found = membersOf(state.house.request).find(({ member }) => member.id === wall);
  const isAttic = freshResult()?.building?.attic_walls.some((each) => each.id === wall);
  const view = found ? { selected: found.pointer, storey: found.storey, attic: false } : isAttic && { selected: `attic:${wall}`, attic: true };
  const text = wall === id ? name : `${memberName(wall)}, ${t("lintel", "Sturz")} ${id.split("/").pop()}`;
  return view ? button(text, () => look({ ...view, tab: "element", tool: "select" }), { class: "link" }) : text;
}

/** Links to what stands for some elements of the model. */
export function elementLinks(ids) {
  const elements = (currentModel()?.reading?.elements ?? []).filter((each) => ids.includes(each.id));
  const links = elements.slice(0, 6).map((each, index) => [index > 0 && ", ", memberLink(each.members[0] ?? each.id, each.name || each.id)]);
  return elements.length > 0 && element("small", {}, links, elements.length > 6 && ` … (${elements.length})`);
}

/** What keeps the house from passing. It stays on show after an edit, as the list to work through. */
function hindrances({ answer, ifc }) {
  if (!answer) return list("causes", t("Why the model cannot be sized", "Warum das Modell nicht bemessen werden kann"), ifc.causes.map((cause) => [worded({ code: cause.id, message: told(ifc, cause.message) }), elementLinks(cause.elements)]), true);
  const obstacles = answer.results.obstacles ?? [];
  const obstacle = ({ member, message, remedy }) => [member && [memberLink(member), ": "], told(answer, message), element("p", { class: "remedy" }, `→ ${told(answer, remedy)}`)];
  const missing = answer.not_checked.filter((note) => note.required && !obstacles.some(({ message }) => message === note.message));
  return [
    list("obstacles", t("Obstacles and remedies", "Hindernisse und Abhilfe"), obstacles.map(obstacle), true),
    list("missing", t("What is missing", "Was fehlt"), missing.map((note) => told(answer, note.message)), true),
    list("broken-rules", t("Broken rules", "Verletzte Regeln"), brokenRules(answer), true),
  ];
}

function cost({ placeholders, ...sums }) {
  const names = {
    sheets: t("Sheets", "Platten"), fasteners: t("Fasteners", "Verbindungsmittel"), timber: t("End studs and blocking", "Randständer und Riegel"),
    hold_downs: t("Hold-downs", "Zuganker"), lintels: t("Lintels", "Stürze"), floor_decks: t("Floor decks", "Deckenscheiben"), total: element("b", {}, t("Total", "Summe")),
  };
  const invented = [
    t("Products and prices are placeholders. ", "Produkte und Preise sind Platzhalter. "),
    button(t("Give your own stock", "Eigenes Sortiment angeben"), () => revealField("/stock"), { class: "link" }),
  ];
  return group("cost", `${t("Cost of what was sized", "Kosten der bemessenen Teile")}: ${fixed(sums.total)}`, true,
    placeholders.length > 0 && element("p", { class: "note" }, invented),
    figures("", Object.entries(names).map(([field, name]) => [name, fixed(sums[field])])));
}

function quantities({ sheets, fasteners, hold_downs }) {
  const pieces = (count) => `${count} ${t("pcs", "St.")}`;
  return group("quantities", t("Quantities", "Mengen"), true, figures("", [
    ...sheets.map((each) => [`${each.material} ${inField(each.thickness_mm)} mm`, `${fixed(each.area_m2, 1)} m²`, pieces(each.count)]),
    ...fasteners.map((each) => [`${choiceName(each.type)} ${inField(each.d_mm)} × ${inField(each.length_mm)}`, "", pieces(each.count)]),
    ...hold_downs.map((each) => [`${t("Hold-down", "Zuganker")} ${each.type}, ${each.roof ?? each.storey}`, `≤ ${fixed(each.force_kn, 1)} kN`, pieces(each.count)]),
  ]));
}

function details({ answer, building, proved, kind }) {
  const rated = [...[...building.walls, ...building.members].map(({ id }) => ratingOf(id).outcome), ...building.floor_bays].filter((each) => each.verdict).sort(worstFirst);
  const row = (each) => ratedRow(memberLink(each.id), `${each.storey} · ${proofTitle(answer, each.governing) ?? ""}`, each.utilisation, each.verdict);
  const notes = (entries) => entries.map((note) => told(answer, note.message));
  const failing = rated.filter((each) => each.verdict !== "pass");
  return [
    failing.length > 0 && group("failing", `${t("Members that do not pass", "Nicht erfüllte Bauteile")} (${failing.length})`, true, table("", failing.map(row))),
    group("proofs", `${t("Proofs", "Nachweise")} (${answer.proofs.length})`, false, table("", proofRows({ ...answer, proofs: answer.proofs.toSorted(worstFirst) }))),
    group("members", `${t("All members and floor bays", "Alle Bauteile und Deckenfelder")} (${rated.length})`, false, table("", rated.map(row))),
    list("build-ups", t("Wall build-ups", "Wandaufbauten"), proved.wall_build_ups.map((each) => [element("b", {}, each.name), `: ${sheathingOf(each)}`]), true),
    kind === "size" && cost(answer.results.cost),
    quantities(building.quantities),
    list("warnings", t("Warnings", "Warnungen"), notes(answer.warnings), true),
    list("not-checked", t("Not checked", "Nicht nachgewiesen"), notes(answer.not_checked.filter((note) => !note.required))),
    list("assumptions", t("Assumptions", "Annahmen"), notes(answer.assumptions)),
  ];
}

export function resultPanel() {
  const result = freshResult(), stale = staleResult(), note = (text) => text && element("p", { class: "note" }, text);
  if (result) return [hindrances(result), note(downloads().find((each) => each.withheld)?.withheld), result.answer && details(result)];
  if (stale?.verdict !== "pass" && stale) return [note(t("Before your last change, this stood in the way:", "Vor Ihrer letzten Änderung stand dies im Weg:")), element("div", { id: "earlier" }, hindrances(stale))];
  return note(t(
    "“Size” chooses sheathing, hold-downs, lintels and decks. “Check” proves the house as it stands, with what was last chosen.",
    "„Bemessen“ wählt Beplankung, Zuganker, Stürze und Deckenscheiben. „Nachweisen“ prüft das Haus, wie es ist, mit dem zuletzt Gewählten."));
}
