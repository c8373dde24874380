// The house that is being edited, and how to find things in it.
import { t } from "../language.js";
import { drawn } from "../numbers.js";
import { mainDirection, pointOf } from "./geometry.js";

/**
 * @typedef {object} HouseDocument
 * @property {string} id tells one opened house from another
 * @property {object} request for /building/design, or for /building if it has no `frames`
 * @property {boolean} follows outlines and roof follow the walls
 * @property {boolean} [asksForSite] it began without a site, so snow and base height must be given
 * @property {{origin: import("./geometry.js").Point, angle: number}} grid where the plan's grid starts, and how it is turned
 * @property {{key: string, project: object, settled: string[]}} [model] the IFC model that it came from
 */
/** @typedef {"walls" | "beams" | "posts" | "other_bracing"} MemberList */

/** @type {MemberList[]} */
export const MEMBER_LISTS = ["walls", "beams", "posts", "other_bracing"];

export const newKey = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

const keysOf = (pointer) => pointer.split("/").slice(1);

export const valueAt = (root, pointer) => keysOf(pointer).reduce((value, key) => value?.[key], root);

/** Makes the objects on the way. `undefined` removes the value. */
export function setAt(root, pointer, value) {
  const keys = keysOf(pointer), last = keys.pop();
  const parent = keys.reduce((object, key) => (object[key] ??= {}), root);
  if (value !== undefined) parent[last] = value;
  else if (Array.isArray(parent)) parent.splice(Number(last), 1);
  else delete parent[last];
}

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

export const storeyId = (request, index) => request.storeys[index].id ?? `storey_${index + 1}`;
export const outlineOf = (request, index) => (request.storeys[index]?.outline ?? request.outline ?? []).map(pointOf);
export const floorOpenings = ({ floor }) => [floor.opening, ...(floor.openings ?? [])].filter(Boolean);

/** The index of the storey that a roof rests on. */
export function storeyUnder(request, roof) {
  const index = request.storeys.findIndex((_, each) => storeyId(request, each) === roof.storey);
  return index < 0 ? request.storeys.length - 1 : index;
}

/** @returns {{member: object, list: MemberList, storey: number, pointer: string}[]} */
export const membersOf = (request) =>
  request.storeys.flatMap((each, storey) =>
    MEMBER_LISTS.flatMap((list) => (each[list] ?? []).map((member, index) => ({ member, list, storey, pointer: `/storeys/${storey}/${list}/${index}` }))));

export const isFrame = (request, name) => (request.frames ?? []).some((frame) => frame.name === name);

export const constructionOf = (request, name) => [...(request.frames ?? []), ...(request.wall_build_ups ?? [])].find((each) => each.name === name);

export const wallDepth = (request, wall) => drawn(constructionOf(request, wall.build_up)?.frame?.depth_mm) || 120;
export const wallHeight = (storey, wall) => drawn(wall.height_mm ?? storey.height_mm);

/** Across a member's line, in plan. */
export const widthOf = (request, { member, list }) => (list === "walls" ? wallDepth(request, member) : drawn(member.thickness_mm ?? member.width_mm) || 100);

// The service takes "False" for false.
export const isOff = (value) => String(value).toLowerCase() === "false";

/** @returns {"bracing" | "carrying" | "partition"} */
export const roleOf = (wall) => (isOff(wall.load_bearing) ? "partition" : isOff(wall.bracing) ? "carrying" : "bracing");

/** An opening in numbers. */
export const holeOf = (opening) => ({ x: drawn(opening.x_mm), width: drawn(opening.width_mm), sill: drawn(opening.sill_mm), height: drawn(opening.height_mm) });

/** Whether a request has the shape that the plan relies on. Its values are for the service to judge. */
export function isDrawable(request) {
  const isObject = (value) => value?.constructor === Object;
  const isList = (value, test = () => true) => Array.isArray(value) && [...value].every((each) => isObject(each) && test(each));
  const hasLists = (object, names, test) => names.every((name) => object[name] === undefined || isList(object[name], test));
  const isMember = (member) => hasLists(member, ["openings", "lintels", "loads", "gable_openings", "opposite_gable_openings", "sheathing"]);
  const isStorey = (storey) => isList(storey.walls) && hasLists(storey, [...MEMBER_LISTS, "outline"], isMember) && isObject(storey.floor) && isMember(storey.floor);
  return isObject(request) && isList(request.storeys, isStorey) && request.storeys.length > 0 &&
    hasLists(request, ["outline", "roofs", "frames", "wall_build_ups", "floor_build_ups"], isMember) &&
    [request.wind, request.snow, request.project].every((part) => part === undefined || isObject(part));
}

/** @type {(request: object, more?: Partial<HouseDocument>) => HouseDocument} */
export function documentOf(request, more = {}) {
  const angle = mainDirection(request), corner = pointOf(request.storeys[0].walls[0]?.start);
  // A turned or surveyed plan would miss a grid through its origin.
  const origin = angle || Math.hypot(corner.x, corner.y) > 100_000 ? corner : { x: 0, y: 0 };
  return { id: newKey(), request, follows: false, grid: { origin, angle }, ...more };
}

export const areaLoad = (category, load_kn_per_m2) => ({ category, load_kn_per_m2 });

/** One storey with nothing on it. The site is left open, since it has no default. */
export function emptyHouse() {
  const frame = (name, depth_mm, self_weight_kn_per_m) => ({
    name,
    layout: "per_pier",
    frame: { material: "C24", depth_mm, stud_width_mm: 80, plate_thickness_mm: 60, stud_spacing_mm: 625 },
    self_weight_kn_per_m,
  });
  const floor = { joists_along: "y", loads: [areaLoad("permanent", 1.7), areaLoad("imposed_a", 2)] };
  const request = {
    code: "DIN_EN_1995",
    service_class: 1,
    outline: [],
    frames: [frame(t("outer", "außen"), 200, 1.4), frame(t("inner", "innen"), 140, 1.1)],
    storeys: [{ id: t("ground", "EG"), height_mm: 2800, walls: [], floor }],
  };
  return documentOf(request, { follows: true, asksForSite: true });
}
