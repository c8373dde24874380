// The rows of buttons above the house and above its drawing.
import { button, byId, element } from "../dom.js";
import { t } from "../language.js";
import { bodyOf } from "../service.js";
import { documentOf, emptyHouse, same, storeyId } from "./document.js";
import { downloads } from "./downloads.js";
import { followWalls } from "./edits.js";
import { growHouse } from "./panels/storey.js";
import { drawPlan } from "./plan.js";
import { check, size } from "./proving.js";
import { zoomSpatial } from "./spatial.js";
import { look, redo, replaceHouse, state, undo } from "./state.js";
import { TOOLS, chooseTool, newBuildUp, sketch } from "./tools.js";
import { fit, zoom } from "./viewport.js";

const GRIDS = [625, 312.5, 125, 100, 50, 10];

const cluster = (label, ...buttons) => element("div", { class: "cluster", role: "group", "aria-label": label }, buttons);
const toggle = (text, isOn, onclick, attributes) => button(text, onclick, { "aria-pressed": String(isOn), ...attributes });
// Unlike a disabled button, this one keeps the focus.
const offered = (text, start, attributes) => button(text, start || null, { "aria-disabled": String(!start), ...attributes });

function menu(id, label, choices, value, choose) {
  const node = element("select", { id, "aria-label": label, title: label, onchange: ({ target }) => choose(target.value) }, choices.map(([each, name]) => element("option", { value: each }, name)));
  return Object.assign(node, { value });
}

/** Opening is a step that can be undone, so it loses nothing. @param {import("./document.js").HouseDocument} house */
function openHouse(house) {
  const isEmpty = !house.request.storeys[0].walls.length;
  state.busy?.cancel();
  [sketch.points, sketch.cursor] = [[], null];
  replaceHouse(house);
  look({ storey: 0, attic: false, selected: "", tool: isEmpty ? "walls" : "select", tab: isEmpty ? "site" : "result", ...(isEmpty && { spatial: false }) });
}

/** An outline that is just what its walls give, as in a file saved from here, goes on following them. */
export function openRequest(request) {
  const followed = structuredClone(request);
  followWalls(followed);
  openHouse(documentOf(request, { follows: !request.outline?.length || same(followed, request), asksForSite: !request.wind }));
}

function examples() {
  const routes = { "/building/design": t("to be sized", "zu bemessen"), "/building": t("to be checked", "nachzuweisen") };
  const all = Object.entries(routes).flatMap(([path, purpose]) => Object.entries(bodyOf(path).examples).map(([name, { summary }]) => [`${path}#${name}`, `${summary} (${purpose})`]));
  const choose = (example) => {
    const [path, name] = example.split("#");
    if (name) openRequest(structuredClone(bodyOf(path).examples[name].value));
  };
  return menu("house-example", t("Open an example", "Beispiel öffnen"), [["", t("Example …", "Beispiel …")], ...all], "", choose);
}

export const houseActions = () => [
  button(t("New", "Neu"), () => openHouse(emptyHouse()), { id: "new-house" }),
  examples(),
  cluster(t("History", "Verlauf"),
    offered(`↶ ${t("Undo", "Rückgängig")}`, state.past.length > 0 && undo, { id: "undo", "aria-keyshortcuts": "Control+Z" }),
    offered(`↷ ${t("Redo", "Wiederholen")}`, state.future.length > 0 && redo, { id: "redo", "aria-keyshortcuts": "Control+Y" })),
  element("span", { class: "spacer" }),
  button(t("Check", "Nachweisen"), check, { id: "check", class: "primary", title: t("Prove the house as it stands", "Das Haus nachweisen, wie es ist") }),
  button(t("Size", "Bemessen"), size, { id: "size", class: "primary", title: t("Choose sheathing, hold-downs, lintels and decks", "Beplankung, Zuganker, Stürze und Deckenscheiben wählen") }),
  cluster(t("Downloads", "Herunterladen"), downloads().map(({ id, title, start, withheld }) => offered(`↓ ${title}`, !state.busy && start, { id: `download-${id}`, title: withheld }))),
];

export function drawingTools() {
  const { request } = state.house, { storey, attic, spatial, whole, tool, grid } = state.view, isWhole = spatial && whole;
  const showLevel = (view) => {
    sketch.points = [];
    look({ ...view, selected: "", whole: !spatial });
  };
  const choose = (name) => {
    chooseTool(name);
    byId("plan").focus();
  };
  const buildUps = [...(request.frames ?? []), ...(request.wall_build_ups ?? [])].map(({ name }) => [name, name]);
  return [
    element("div", { class: "toolbar" },
      cluster(t("View", "Ansicht"),
        toggle(t("Plan", "Grundriss"), !spatial, () => look({ spatial: false }), { id: "show-plan" }),
        toggle("3D", spatial, () => look({ spatial: true }), { id: "show-spatial" })),
      cluster(t("Storeys", "Geschosse"),
        spatial && toggle(t("Whole house", "Ganzes Haus"), whole, () => look({ whole: true }), { id: "level-all" }),
        request.storeys.map((_, index) => toggle(storeyId(request, index), !isWhole && !attic && index === storey, () => showLevel({ storey: index, attic: false }), { id: `level-${index}` })),
        request.roofs?.length > 0 && toggle(t("Attic", "Dachraum"), !isWhole && attic, () => showLevel({ attic: true, tool: "select" }), { id: "level-attic" })),
      button(t("+ Storey", "+ Geschoss"), () => growHouse(true), { id: "grow", title: t("Copy this storey upwards", "Dieses Geschoss nach oben kopieren") })),
    !spatial && element("div", { class: "toolbar" },
      cluster(t("Tools", "Werkzeuge"), Object.entries(TOOLS).map(([name, each]) =>
        toggle(each.name(), name === tool, () => choose(name), { id: `tool-${name}`, title: `${each.name()} (${each.key.toUpperCase()})`, "aria-keyshortcuts": each.key }))),
      menu("grid", t("Grid", "Raster"), GRIDS.map((step) => [step, `${t("Grid", "Raster")} ${t(String(step), String(step).replace(".", ","))} mm`]), grid, (step) => look({ grid: Number(step) })),
      tool === "walls" && menu("new-build-up", t("Build-up of new walls", "Aufbau neuer Wände"), buildUps, newBuildUp(), (buildUp) => look({ buildUp }))),
  ];
}

export function sheetControls() {
  const scale = (factor) => () => {
    if (state.view.spatial) return zoomSpatial(factor);
    if (factor) zoom(factor);
    else fit();
    drawPlan();
  };
  const control = (text, factor, name) => button(text, scale(factor), { "aria-label": name, title: name });
  return [control("+", 1.25, t("Zoom in", "Vergrößern")), control("−", 0.8, t("Zoom out", "Verkleinern")), control("□", 0, t("Show all", "Alles zeigen"))];
}
