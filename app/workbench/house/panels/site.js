// The site, the loads, the roofs and the few settings of the whole house.
import { element } from "../../dom.js";
import { t } from "../../language.js";
import { group } from "../../tables.js";
import { setAt, storeyId, storeyUnder, valueAt } from "../document.js";
import { addRoof } from "../edits.js";
import { action, areaLoads, checkField, choiceField, choicesOf, numberField, openingTable, pointTable, section, textField } from "../fields.js";
import { state } from "../state.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => [index + 1, String(index + 1)]);

/** An object that has lost its last value goes too, since the service refuses an empty one. */
const within = (pointer) => ({
  set(request, value) {
    const parent = pointer.slice(0, pointer.lastIndexOf("/"));
    setAt(request, pointer, value);
    if (!Object.keys(valueAt(request, parent)).length) setAt(request, parent, undefined);
  },
});

function site({ wind = {}, snow = {} }) {
  const isByZone = !(wind.pressure_bands || wind.gust_pressure_kn_per_m2 || wind.basic_velocity_m_per_s);
  return section(t("Site", "Standort"),
    isByZone ? [
      choiceField("/wind/zone", t("Wind zone", "Windzone"), numbered(4)),
      choiceField("/wind/terrain", t("Terrain", "Lage"), choicesOf("Terrain")),
    ] : element("p", { class: "note" }, t("The wind is given directly. Change it under “All fields”.", "Der Wind ist direkt angegeben. Ändern Sie ihn unter „Alle Felder“.")),
    numberField("/wind/altitude_m", t("Altitude above sea level", "Geländehöhe über NN"), "m", within("/wind/altitude_m")),
    choiceField("/snow/zone", t("Snow zone", "Schneezone"), [[undefined, snow.s_k_kn_per_m2 === undefined ? t("choose …", "wählen …") : "–"], ...choicesOf("SnowZone")], within("/snow/zone")),
    numberField("/snow/s_k_kn_per_m2", t("or snow on the ground", "oder Schneelast auf dem Boden"), "kN/m²", within("/snow/s_k_kn_per_m2")),
    numberField("/base_height_mm", t("Base above ground", "Sockelhöhe über Gelände"), "mm"));
}

function gableOpenings(pointer, title) {
  const add = (request) => setAt(request, pointer, [...(valueAt(request, pointer) ?? []), { x_mm: 3125, width_mm: 1250, sill_mm: 900, height_mm: 1000 }]);
  return [openingTable(pointer, (request, index) => setAt(request, `${pointer}/${index}`, undefined)), action(title, add, { id: `add:${pointer}` })];
}

function roof(request, spec, index) {
  const at = (field) => `/roofs/${index}/${field}`, isFlat = spec.shape === "flat";
  const reshape = (house, shape) => Object.assign(house.roofs[index], { shape }, shape === "flat" ? { pitch_deg: 0 } : isFlat && { pitch_deg: 25, ridge_along: spec.ridge_along ?? "x" });
  const swap = (house) => Object.assign(house.roofs[index], { corner: spec.opposite_corner, opposite_corner: spec.corner });
  const buildUps = [...(request.frames ?? []), ...(request.wall_build_ups ?? [])].map(({ name }) => [name, name]);
  return section(`${t("Roof", "Dach")} (${spec.id})`,
    choiceField(at("shape"), t("Shape", "Dachform"), choicesOf("RoofShape"), { set: reshape }),
    !isFlat && choiceField(at("ridge_along"), t("Ridge along", "First in Richtung"), choicesOf("Axis")),
    numberField(at("pitch_deg"), t("Pitch", "Neigung"), "°", { placeholder: "0" }),
    numberField(at("knee_wall_mm"), t("Knee wall", "Kniestock"), "mm", { placeholder: "0" }),
    numberField(at("overhang_mm"), t("Overhang", "Überstand"), "mm", { placeholder: "0" }),
    choiceField(at("wall_build_up"), t("Gables and knee walls", "Giebel und Kniestock"), buildUps),
    checkField(at("snow_guards"), t("Snow guards", "Schneefang")),
    areaLoads(at("loads")),
    spec.shape === "monopitch" && action(t("Rise the other way", "Gefälle umkehren"), swap),
    action(t("Remove roof", "Dach entfernen"), (house) => house.roofs.splice(index, 1)),
    group(`roof-${index}`, t("Place and gable openings", "Lage und Giebelöffnungen"), false,
      choiceField(at("storey"), t("Rests on", "Liegt auf"), request.storeys.map((_, each) => Array(2).fill(storeyId(request, each))), { value: storeyId(request, storeyUnder(request, spec)) }),
      state.house.follows && request.roofs.length === 1 ? element("p", { class: "note" }, t("The roof follows the outline.", "Das Dach folgt dem Umriss.")) :
        pointTable([[t("Corner", "Ecke"), at("corner")], [t("Opposite corner", "Gegenecke"), at("opposite_corner")]]),
      gableOpenings(at("gable_openings"), t("Add opening to the first gable", "Öffnung im ersten Giebel")),
      gableOpenings(at("opposite_gable_openings"), t("Add opening to the other gable", "Öffnung im anderen Giebel"))));
}

export function sitePanel() {
  const { request } = state.house, roofs = request.roofs ?? [];
  const titleBlock = Object.entries({ name: t("Project", "Projekt"), number: t("Number", "Nummer"), position: "Position", author: t("Author", "Aufsteller"), date: t("Date", "Datum") });
  return [
    site(request),
    request.storeys.map((_, index) => section(`${t("Floor over", "Decke über")} ${storeyId(request, index)}`, areaLoads(`/storeys/${index}/floor/loads`))),
    roofs.map((spec, index) => roof(request, spec, index)),
    section(roofs.length ? t("Further roofs", "Weitere Dächer") : t("Roof", "Dach"),
      !roofs.length && element("p", { class: "note" }, t("Without a roof, the top floor is a flat roof.", "Ohne Dach ist die oberste Decke ein Flachdach.")),
      action(t("Add roof", "Dach hinzufügen"), addRoof, { id: "add-roof" }),
      numberField("/parapet_mm", t("Parapet", "Attika"), "mm", { placeholder: "0" })),
    section(t("Calculation", "Berechnung"),
      choiceField("/code", t("Code", "Norm"), choicesOf("CodeName")),
      choiceField("/service_class", t("Service class", "Nutzungsklasse"), numbered(3)),
      choiceField("/distribution", t("Floors distribute as", "Lastverteilung"), choicesOf("Distribution"), { value: request.distribution ?? "simple_spans" }),
      request.frames && numberField("/target_utilisation", t("Largest η when sizing", "Größtes η der Bemessung"), "", { placeholder: "1" })),
    group("title-block", t("Title block of the report", "Schriftfeld des Berichts"), false,
      textField("/label", t("Heading", "Überschrift")),
      titleBlock.map(([field, label]) => textField(`/project/${field}`, label, within(`/project/${field}`)))),
  ];
}
