// One storey: its height, its floor with the loads, and its outline.
import { button, element } from "../../dom.js";
import { t } from "../../language.js";
import { group } from "../../tables.js";
import { setAt, storeyId } from "../document.js";
import { addStorey, removeStorey, renameStorey } from "../edits.js";
import { action, areaLoads, checkField, choiceField, choicesOf, numberField, pointTable, remover, section, textField } from "../fields.js";
import { edit, look, state } from "../state.js";

/** Adds a storey above the one on show, and shows it. */
export function growHouse(asCopy) {
  const below = state.view.storey;
  edit((request) => addStorey(request, below, asCopy));
  look({ storey: below + 1, attic: false, selected: "" });
}

function wells(pointer, floor) {
  const pointers = [...(floor.opening ? [`${pointer}/opening`] : []), ...(floor.openings ?? []).map((_, index) => `${pointer}/openings/${index}`)];
  return pointTable(pointers.flatMap((here, index) => {
    const name = `${t("Opening", "Öffnung")} ${index + 1}`;
    return [[`${name} ${t("from", "von")}`, `${here}/corner`, remover(name, (request) => setAt(request, here, undefined))], [`${name} ${t("to", "bis")}`, `${here}/opposite_corner`]];
  }));
}

function outline(request, index) {
  const own = request.storeys[index].outline, pointer = own ? `/storeys/${index}/outline` : "/outline", { follows } = state.house;
  const corners = (own ?? request.outline ?? []).map((_, corner) => [`${t("Corner", "Ecke")} ${corner + 1}`, `${pointer}/${corner}`]);
  return section(t("Outline", "Umriss"),
    checkField("/follows", t("The outlines follow the walls", "Die Umrisse folgen den Wänden"), { value: follows, set: (_, value, house) => (house.follows = value) }),
    element("p", { class: "note" }, t(
      "The outline is the facade, which catches the wind and bounds the floor. Draw it for a cantilever or thick cladding.",
      "Der Umriss ist die Fassade: Er fängt den Wind und begrenzt die Decke. Zeichnen Sie ihn bei Auskragungen oder dicker Bekleidung.")),
    !follows && group("outline-corners", own ? t("Corners of this storey", "Ecken dieses Geschosses") : t("Corners of the house", "Ecken des Hauses"), false, pointTable(corners)));
}

export function storeyPanel() {
  const { request } = state.house, index = state.view.storey, pointer = `/storeys/${index}`, { floor } = request.storeys[index];
  const decks = [[undefined, request.frames ? t("to be sized", "zu bemessen") : t("none", "keiner")], ...(request.floor_build_ups ?? []).map(({ name }) => [name, name])];
  const remove = (house) => {
    state.view.selected = "";
    removeStorey(house, index);
  };
  return [
    section(`${t("Storey", "Geschoss")}: ${storeyId(request, index)}`,
      textField(`${pointer}/id`, "Name", { set: (house, id) => renameStorey(house, index, id) }),
      numberField(`${pointer}/height_mm`, t("Height, floor to floor", "Geschosshöhe"), "mm"),
      button(t("Add an empty storey above", "Leeres Geschoss darüber"), () => growHouse(false), { id: "add-storey", class: "small" }),
      button(t("Copy upwards", "Nach oben kopieren"), () => growHouse(true), { id: "copy-storey", class: "small" }),
      action(t("Delete storey", "Geschoss löschen"), remove, { id: "delete-storey", disabled: request.storeys.length === 1 })),
    section(t("Floor on top of it", "Decke darüber"),
      choiceField(`${pointer}/floor/joists_along`, t("Joists span along", "Balken spannen in"), choicesOf("Axis")),
      choiceField(`${pointer}/floor/build_up`, t("Deck", "Deckenaufbau"), decks),
      checkField(`${pointer}/floor/continuous_joists`, t("Continuous joists", "Durchlaufende Balken")),
      areaLoads(`${pointer}/floor/loads`),
      wells(`${pointer}/floor`, floor)),
    outline(request, index),
  ];
}
