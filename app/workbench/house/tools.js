// What each drawing tool makes of the points that it is given, by mouse or by keyboard.
import { announce } from "../dom.js";
import { t } from "../language.js";
import { constructionOf, floorOpenings, valueAt } from "./document.js";
import { addMember, isSpeck, removeMember, setOutline } from "./edits.js";
import { placeOf } from "./geometry.js";
import { edit, look, selectedMember, state } from "./state.js";
import { kindName } from "./words.js";

/** @typedef {import("./geometry.js").Point} Point */

/** The figure that is being drawn. @type {{points: Point[], cursor: Point | null}} */
export const sketch = { points: [], cursor: null };

const TIMBER = { material: "GL24h", width_mm: 200 };

/** For new walls: the chosen one while the house has it, or else its first. */
export function newBuildUp() {
  const { request } = state.house;
  return (constructionOf(request, state.view.buildUp) ?? request.frames?.[0] ?? request.wall_build_ups?.[0])?.name;
}

function add(list, fields) {
  edit((request) => {
    const { id } = valueAt(request, addMember(request, state.view.storey, list, fields));
    announce(`${kindName(list)} ${id} ${t("added", "hinzugefügt")}`);
  });
}

const span = (start, end) => ({ start: placeOf(start), end: placeOf(end) });

/** Walls go on from the last point, until the chain closes. */
function wall(points) {
  if (points.length < 2) return points;
  // A storey's walls are mostly of one height, and a floor lies between them and the storey's top.
  const { walls, height_mm } = state.house.request.storeys[state.view.storey];
  add("walls", { build_up: newBuildUp(), ...span(...points.slice(-2)), ...(walls.at(-1)?.height_mm <= height_mm && { height_mm: walls.at(-1).height_mm }) });
  return points.length > 2 && isSpeck(points[0], points.at(-1)) ? [] : points;
}

function beam(points) {
  if (points.length < 2) return points;
  add("beams", { ...span(...points), ...TIMBER, depth_mm: 320 });
  return [];
}

function post([at]) {
  add("posts", { at: placeOf(at), ...TIMBER, depth_mm: 200 });
  return [];
}

function well(points) {
  if (points.length < 2) return points;
  edit((request) => {
    const storey = request.storeys[state.view.storey];
    storey.floor.openings = [...floorOpenings(storey), { corner: placeOf(points[0]), opposite_corner: placeOf(points[1]) }];
    delete storey.floor.opening;
  });
  announce(t("Floor opening added", "Deckenöffnung hinzugefügt"));
  return [];
}

function outline(points) {
  if (points.length < 4 || !isSpeck(points[0], points.at(-1))) return points;
  edit((request, house) => {
    house.follows = false;
    setOutline(request, state.view.storey, points.slice(0, -1));
  });
  announce(t("Outline drawn", "Umriss gezeichnet"));
  return [];
}

/** `take` gets the points so far, and returns those that the figure still needs. */
export const TOOLS = {
  select: { key: "v", name: () => t("Select", "Auswählen"), hint: () => t(
    "Click a member or reach it with Tab. Drag it or its ends; arrow keys move it, Delete removes it.",
    "Bauteil anklicken oder mit Tab erreichen. Ziehen oder Pfeiltasten verschieben es, Entf löscht es.") },
  walls: { key: "w", take: wall, name: () => t("Wall", "Wand"), hint: () => t(
    "Click from corner to corner, or use the arrow keys (Shift: 1 m) and Enter. Esc ends the chain.",
    "Von Ecke zu Ecke klicken, oder Pfeiltasten (Umschalt: 1 m) und Eingabe. Esc beendet den Zug.") },
  beams: { key: "b", take: beam, name: () => t("Beam", "Unterzug"), hint: () => t("Click its two supports, or use the arrow keys and Enter.", "Beide Auflager anklicken, oder Pfeiltasten und Eingabe.") },
  posts: { key: "p", take: post, name: () => t("Post", "Stütze"), hint: () => t("Click its place, or use the arrow keys and Enter.", "Lage anklicken, oder Pfeiltasten und Eingabe.") },
  well: { key: "f", take: well, name: () => t("Floor opening", "Deckenöffnung"), hint: () => t("Click two opposite corners, or use the arrow keys and Enter.", "Zwei gegenüberliegende Ecken anklicken, oder Pfeiltasten und Eingabe.") },
  outline: { key: "o", take: outline, name: () => t("Outline", "Umriss"), hint: () => t("Click the facade's corners, and the first one again to close it.", "Die Ecken der Fassade anklicken, zum Schließen noch einmal die erste.") },
};

/** Setting the same point twice ends the figure. @param {Point} point */
export function setPoint(point) {
  const isRepeated = sketch.points.length > 0 && isSpeck(sketch.points.at(-1), point);
  sketch.points = isRepeated ? [] : TOOLS[state.view.tool].take([...sketch.points, point]);
}

export function chooseTool(tool) {
  sketch.points = [];
  look({ tool, ...(tool !== "select" && { attic: false, spatial: false }) });
}

export function removeSelected() {
  const selected = selectedMember();
  if (!selected) return;
  state.view.selected = "";
  edit((request) => removeMember(request, selected.pointer));
  announce(`${kindName(selected.list)} ${selected.member.id} ${t("deleted", "gelöscht")}`);
}
