// The selected wall, beam or post: how it fares, and its fields.
import { button, byId, element } from "../../dom.js";
import { choiceName } from "../../forms/names.js";
import { t, verdictName } from "../../language.js";
import { inField, shownUtilisation } from "../../numbers.js";
import { proofTitle } from "../../tables.js";
import { asBuilt, fixBuildUp } from "../choices.js";
import { constructionOf, isFrame, membersOf, roleOf, valueAt, wallHeight } from "../document.js";
import { addOpening, removeOpening, setRole } from "../edits.js";
import { elevation } from "../elevation.js";
import { action, choiceField, numberField, openingTable, pointTable, section, textField } from "../fields.js";
import { Line, pointOf } from "../geometry.js";
import { ratingOf, shownRole } from "../ratings.js";
import { currentChoices, freshResult, look, selectedMember, state } from "../state.js";
import { removeSelected } from "../tools.js";
import { kindName, memberName, roleName } from "../words.js";
import { revealField } from "./all-fields.js";
import { wallProofs } from "./wall-proofs.js";

function heading(kind, id) {
  const { verdict, outcome } = ratingOf(id), { answer } = freshResult() ?? {};
  const eta = outcome?.utilisation === undefined ? "" : `η = ${shownUtilisation(outcome.utilisation)} · ${proofTitle(answer, outcome.governing)}`;
  return [
    element("h2", {}, `${kind} ${memberName(id)}`),
    verdict && element("p", { id: "member-verdict", class: `verdict slim ${verdict}` }, element("b", {}, verdictName(verdict)), eta),
  ];
}

/** A build-up's sheathing in one line. */
export function sheathingOf(buildUp) {
  const side = ({ material, thickness_mm, fastener = {}, spacing_mm }) =>
    `${material} ${inField(thickness_mm)} mm, ${choiceName(fastener.type)} ${inField(fastener.d_mm)} × ${inField(fastener.length_mm)} ${t("at", "alle")} ${inField(spacing_mm)} mm`;
  const sides = (buildUp?.sheathing ?? []).map(side);
  return sides.length === 2 && sides[0] === sides[1] ? `2 × ${sides[0]}` : sides.join(" + ");
}

/** Frames are sized. Picking a build-up, the house's own or one that the sizing found, fixes the wall. */
function buildUpField(request, pointer) {
  const own = request.wall_build_ups ?? [];
  const sized = (currentChoices()?.sized.wall_build_ups ?? []).filter(({ name }) => !own.some((each) => each.name === name));
  const choices = [
    ...(request.frames ?? []).map(({ name }) => [name, `${name} (${t("to be sized", "zu bemessen")})`]),
    ...own.map((each) => [each.name, `${each.name}: ${sheathingOf(each)}`]),
    ...sized.map((each) => [`sized:${each.name}`, `${t("Fix as", "Festlegen wie")} ${each.name}: ${sheathingOf(each)}`]),
  ];
  const set = (house, value) => {
    const found = !constructionOf(house, value) && sized.find(({ name }) => `sized:${name}` === value);
    valueAt(house, pointer).build_up = found ? fixBuildUp(house, currentChoices(), found.name, t("fixed", "fest")) : value;
  };
  return choiceField(`${pointer}/build_up`, t("Build-up", "Aufbau"), choices, { set });
}

function constructionLink(request, name) {
  const list = isFrame(request, name) ? "frames" : "wall_build_ups", index = (request[list] ?? []).findIndex((each) => each.name === name);
  return index >= 0 && element("p", { class: "note aside" }, button(t(`Edit “${name}”`, `„${name}“ bearbeiten`), () => revealField(`/${list}/${index}`), { id: "edit-build-up", class: "link" }));
}

function wall(request, { member, pointer, storey }) {
  const house = freshResult()?.proved ?? asBuilt(request, currentChoices()), built = house && valueAt(house, pointer);
  const buildUp = built ? constructionOf(house, built.build_up) : constructionOf(request, member.build_up);
  const { length } = Line.of(member), height = wallHeight(request.storeys[storey], member);
  const figure = { length, top: [{ x: 0, y: height }, { x: length, y: height }], openings: member.openings ?? [] };
  const opener = (text, kind) => action(text, (edited) => addOpening(edited.storeys[storey], valueAt(edited, pointer), kind), { id: `add-${kind}` });
  const isDropped = shownRole(member) !== roleOf(member), anchor = built?.hold_down ?? buildUp?.hold_down;
  const facts = built && [sheathingOf(buildUp), choiceName(built.racking_method ?? buildUp?.racking_method ?? "method_a"), anchor?.name && `${t("hold-down", "Zuganker")} ${anchor.name}`];
  return [
    elevation(figure, buildUp, ratingOf(member.id).outcome),
    element("p", { id: "wall-facts", class: "note" }, facts ? `${isFrame(request, member.build_up) ? t("As sized: ", "Bemessen: ") : ""}${facts.filter(Boolean).join(" · ")}` : t("Not sized yet.", "Noch nicht bemessen.")),
    buildUpField(request, pointer),
    constructionLink(request, member.build_up),
    choiceField(`${pointer}/bracing`, t("Role", "Aufgabe"), ["bracing", "carrying", "partition"].map((role) => [role, roleName(role)]), { value: roleOf(member), set: (edited, role) => setRole(valueAt(edited, pointer), role) }),
    isDropped && element("p", { class: "note" }, t("In this result the wall does not brace: it is not needed, or too short.", "In diesem Ergebnis steift die Wand nicht aus: Sie wird nicht gebraucht oder ist zu kurz.")),
    numberField(`${pointer}/height_mm`, t("Height", "Wandhöhe"), "mm", { placeholder: inField(request.storeys[storey].height_mm) }),
    section(t("Openings [mm], jamb axis to jamb axis", "Öffnungen [mm], zwischen den Ständerachsen"),
      openingTable(`${pointer}/openings`, (edited, index) => removeOpening(valueAt(edited, pointer), index)),
      opener(t("Add window", "Fenster hinzufügen"), "window"), opener(t("Add door", "Tür hinzufügen"), "door")),
  ];
}

const timber = (_, { pointer, list }) => [
  textField(`${pointer}/material`, t("Timber", "Holz"), { list: "materials" }),
  numberField(`${pointer}/width_mm`, t("Width", "Breite"), "mm"),
  numberField(`${pointer}/depth_mm`, t("Depth", list === "beams" ? "Höhe" : "Tiefe"), "mm"),
];

const otherBracing = (_, { pointer }) => [
  numberField(`${pointer}/stiffness_n_per_mm`, t("Stiffness", "Steifigkeit"), "N/mm"),
  numberField(`${pointer}/design_resistance_kn`, t("Design resistance", "Bemessungswiderstand"), "kN"),
];

function atticWall({ id, roof, top, openings }) {
  const { proved } = freshResult(), buildUp = constructionOf(proved, proved.roofs.find((each) => each.id === roof).wall_build_up);
  const holes = openings.map(([a, b]) => ({ x_mm: a.x_mm, sill_mm: a.y_mm, width_mm: b.x_mm - a.x_mm, height_mm: b.y_mm - a.y_mm }));
  return [
    heading(kindName("walls"), id),
    elevation({ length: top.at(-1).x_mm, top: top.map(pointOf), openings: holes }, buildUp, ratingOf(id).outcome),
    element("p", { class: "note" }, sheathingOf(buildUp)),
    button(t("Change it with the roof", "Mit dem Dach ändern"), () => look({ tab: "site" }), { class: "small" }),
    wallProofs(id),
  ];
}

function chooser() {
  const members = membersOf(state.house.request).filter(({ storey }) => storey === state.view.storey);
  const item = ({ member, list, pointer }) => element("li", {}, button(`${kindName(list)} ${memberName(member.id)}`, () => look({ selected: pointer, attic: false }), { class: "link" }));
  return [element("p", { class: "note" }, t("Select a wall, beam or post in the drawing, or here.", "Wählen Sie eine Wand, einen Unterzug oder eine Stütze in der Zeichnung oder hier.")), element("ul", {}, members.map(item))];
}

export function elementPanel() {
  const { request } = state.house, selected = selectedMember();
  const attic = freshResult()?.building?.attic_walls.find(({ id }) => `attic:${id}` === state.view.selected);
  if (!selected) return attic ? atticWall(attic) : chooser();
  const { member, list, pointer } = selected;
  const points = member.at ? [[t("Axis", "Achse"), `${pointer}/at`]] : [[t("Start", "Anfang"), `${pointer}/start`], [t("End", "Ende"), `${pointer}/end`]];
  const remove = () => {
    removeSelected();
    byId("plan").focus();
  };
  return element("div", { id: `element:${pointer}` },
    heading(kindName(list), member.id),
    { walls: wall, beams: timber, posts: timber, other_bracing: otherBracing }[list](request, selected),
    list === "walls" && wallProofs(member.id),
    section(t("Place", "Lage"), pointTable(points), textField(`${pointer}/id`, t("Id", "Kennung"))),
    button(t("All its fields", "Alle Felder des Bauteils"), () => revealField(pointer), { id: "member-fields", class: "small" }),
    button(t("Delete", "Löschen"), remove, { id: "delete-member", class: "small" }));
}
