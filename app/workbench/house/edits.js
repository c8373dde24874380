// Changes to a house. Each works in place, on the copy that `edit` hands it.
import { t } from "../language.js";
import { drawn, mayGroupThousands } from "../numbers.js";
import { MEMBER_LISTS, areaLoad, holeOf, membersOf, outlineOf, same, setAt, storeyId, storeyUnder, valueAt, wallDepth, wallHeight } from "./document.js";
import { Line, cornersAround, cross, distance, mainDirection, minus, placeOf, plus, pointOf } from "./geometry.js";
import { outlineAround } from "./outline.js";

/** @typedef {import("./geometry.js").Point} Point */

const PREFIXES = { walls: () => "W", beams: () => t("B", "U"), posts: () => t("P", "S"), other_bracing: () => "A" };

/** The prefix with the lowest number that nothing in the house has yet. */
function freeId(request, prefix) {
  const taken = new Set([...membersOf(request).map(({ member }) => member), ...request.storeys, ...(request.roofs ?? [])].map((each) => each.id));
  let number = 1;
  while (taken.has(`${prefix}${number}`)) number += 1;
  return `${prefix}${number}`;
}

/** @returns {string} its pointer */
export function addMember(request, storey, list, fields) {
  const members = (request.storeys[storey][list] ??= []);
  return `/storeys/${storey}/${list}/${members.push({ id: freeId(request, PREFIXES[list]()), ...fields }) - 1}`;
}

export function removeMember(request, pointer) {
  const { id } = valueAt(request, pointer);
  setAt(request, pointer, undefined);
  for (const owner of [request, ...(request.roofs ?? [])]) {
    for (const name of ["steps_for", "purlins_on"]) if (Array.isArray(owner[name])) owner[name] = owner[name].filter((each) => each !== id);
  }
}

/** Openings are measured from the start, and stay where they are in the house when that moves. */
export function moveEnd(member, end, point) {
  const shift = end === "start" ? Line.of(member).along(point) : 0;
  member[end] = placeOf(point);
  // Arithmetic would settle a number with two readings, which the service is to refuse.
  const movable = Math.abs(shift) > 0.01 ? (member.openings ?? []).filter(({ x_mm }) => !mayGroupThousands(x_mm)) : [];
  for (const opening of movable) opening.x_mm = Math.round(drawn(opening.x_mm) - shift);
}

/** Moves a member. Walls and beams that end on it stretch, so that corners stay closed. */
export function moveMember(request, pointer, shift) {
  const member = valueAt(request, pointer), line = Line.of(member);
  const storey = request.storeys[pointer.split("/")[2]];
  for (const other of [...storey.walls, ...(storey.beams ?? [])].filter((each) => each !== member)) {
    const { direction } = Line.of(other), sine = cross(direction, line.direction);
    for (const end of ["start", "end"].filter((name) => line.distanceTo(pointOf(other[name])) < 1)) {
      const from = pointOf(other[end]);
      if (member.at) moveEnd(other, end, plus(from, shift));
      else if (Math.abs(sine) > 0.1) moveEnd(other, end, plus(from, direction, cross(shift, line.direction) / sine));
    }
  }
  for (const end of ["start", "end", "at"]) if (member[end]) member[end] = placeOf(plus(pointOf(member[end]), shift));
}

/** Puts it in the middle of the longest stretch that has none. */
export function addOpening(storey, wall, kind) {
  const holes = (wall.openings ?? []).map(holeOf).sort((a, b) => a.x - b.x);
  const edges = [0, ...holes.flatMap(({ x, width }) => [x, x + width]), Line.of(wall).length];
  const gaps = edges.flatMap((from, index) => (index % 2 ? [] : [{ from, length: edges[index + 1] - from }]));
  const [{ from, length }] = gaps.sort((a, b) => b.length - a.length);
  const head = Math.min(2150, wallHeight(storey, wall) - 300);
  const size = kind === "door" ? { width_mm: 1000, height_mm: head } : { width_mm: 1250, sill_mm: 900, height_mm: head - 900 };
  (wall.openings ??= []).push({ x_mm: Math.max(0, 125 * Math.round((from + (length - size.width_mm) / 2) / 125)), ...size });
}

/** Lintels name their opening by its index, so those after it move up. */
export function removeOpening(wall, index) {
  wall.openings.splice(index, 1);
  if (!wall.lintels) return;
  wall.lintels = wall.lintels.filter((lintel) => drawn(lintel.opening) !== index);
  for (const lintel of wall.lintels) if (drawn(lintel.opening) > index) lintel.opening = drawn(lintel.opening) - 1;
}

export function setRole(wall, role) {
  delete wall.load_bearing;
  wall.bracing = role === "bracing";
  if (role === "partition") wall.load_bearing = false;
}

/** Inserts a storey above another, empty or as its copy. The roofs go up with it. */
export function addStorey(request, below, asCopy) {
  const source = request.storeys[below], { height_mm, outline, floor } = source;
  const roofs = (request.roofs ?? []).filter((roof) => storeyUnder(request, roof) === below && below === request.storeys.length - 1);
  request.storeys.forEach((storey, index) => (storey.id = storeyId(request, index)));
  const storey = structuredClone({ id: freeId(request, t("upper ", "OG ")), height_mm, outline, walls: [], floor });
  request.storeys.splice(below + 1, 0, storey);
  for (const list of asCopy ? MEMBER_LISTS : []) {
    for (const { id, ...fields } of source[list] ?? []) {
      const copy = valueAt(request, addMember(request, below + 1, list, structuredClone(fields)));
      for (const roof of roofs.filter((each) => Array.isArray(each.purlins_on))) roof.purlins_on = roof.purlins_on.map((each) => (each === id ? copy.id : each));
    }
  }
  for (const roof of roofs) roof.storey = storey.id;
}

/** The roofs of the top storey come down with it. Those of another go with their storey. */
export function removeStorey(request, index) {
  const isTop = index === request.storeys.length - 1;
  request.storeys.forEach((storey, each) => (storey.id = storeyId(request, each)));
  const own = (request.roofs ?? []).filter((roof) => storeyUnder(request, roof) === index);
  for (const { pointer } of membersOf(request).filter(({ storey }) => storey === index).reverse()) removeMember(request, pointer);
  request.storeys.splice(index, 1);
  if (isTop) own.forEach((roof) => delete roof.storey);
  else if (own.length) request.roofs = request.roofs.filter((roof) => !own.includes(roof));
}

export function renameStorey(request, index, id) {
  for (const roof of request.roofs ?? []) if (roof.storey !== undefined && storeyUnder(request, roof) === index) roof.storey = id ?? `storey_${index + 1}`;
  setAt(request, `/storeys/${index}/id`, id);
}

/** The other storeys keep theirs. @type {(request: object, index: number, corners: Point[]) => void} */
export function setOutline(request, index, corners) {
  if (request.storeys.length === 1) delete request.storeys[0].outline;
  (request.storeys.length === 1 ? request : request.storeys[index]).outline = corners.map(placeOf);
}

/** Lays a roof over its storey's outline. A monopitch roof keeps the side that it rises from. */
function fitRoof(request, roof) {
  const outline = outlineOf(request, storeyUnder(request, roof));
  if (!outline.length) return;
  const corners = cornersAround(outline, mainDirection(request));
  const rise = minus(pointOf(roof.opposite_corner), pointOf(roof.corner));
  [roof.corner, roof.opposite_corner] = (rise.x + rise.y < 0 ? corners.reverse() : corners).map(placeOf);
}

export function addRoof(request) {
  const wall_build_up = (request.frames ?? request.wall_build_ups)?.[0]?.name;
  const roof = { id: freeId(request, t("roof ", "Dach ")), shape: "duopitch", ridge_along: "x", pitch_deg: 35, overhang_mm: 500, loads: [areaLoad("permanent", 0.95)], wall_build_up };
  (request.roofs ??= []).push(roof);
  fitRoof(request, roof);
}

/** Gives every storey the outline of its walls, and a single roof that of its storey. */
export function followWalls(request) {
  const angle = mainDirection(request);
  const outlines = request.storeys.map((storey) => {
    const lines = MEMBER_LISTS.flatMap((list) => storey[list] ?? []).map(Line.of);
    return outlineAround(lines, Math.max(0, ...storey.walls.map((wall) => wallDepth(request, wall))) / 2, angle).map(placeOf);
  });
  request.outline = outlines[0];
  request.storeys.forEach((storey, index) => setAt(storey, "/outline", outlines[index].length && !same(outlines[index], outlines[0]) ? outlines[index] : undefined));
  if (request.roofs?.length === 1) fitRoof(request, request.roofs[0]);
}

/** A member is too short to be meant. */
export const isSpeck = (start, end) => distance(start, end) < 50;
