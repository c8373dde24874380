// What a sizing chose, laid over the house as it is now. That is what "Check" proves after an edit.
import { drawn } from "../numbers.js";
import { isFrame, membersOf, same, storeyId } from "./document.js";

/** @typedef {{house: string, brief: object, sized: object}} Choices the request that was sized, and the one that came of it */

const SIZING_FIELDS = ["frames", "stock", "target_utilisation", "most_build_ups", "shear_fields"];

const wallsOf = (request) => request.storeys.flatMap((storey) => storey.walls);
const byName = (list, name) => list?.find((each) => each.name === name);
const withId = (list, id) => list?.find((each) => each.id === id);

/** The request's own entries, then those of the sizing that it has no name for. */
const merged = (own = [], sized = []) => [...own, ...sized.filter(({ name }) => !byName(own, name))];

export const namesFrames = (request) => [...wallsOf(request).map((wall) => wall.build_up), ...(request.roofs ?? []).map((roof) => roof.wall_build_up)].some((name) => isFrame(request, name));

const deepestLintel = (house) => wallsOf(house).flatMap((wall) => wall.lintels ?? []).sort((a, b) => b.depth_mm - a.depth_mm || b.width_mm - a.width_mm)[0];

/** The build-up that a frame got: at this wall or roof, or else at the first that had it. */
function sizedBuildUp(request, { brief, sized }, frame, id) {
  if (!same(byName(request.frames, frame), byName(brief.frames, frame))) return undefined;
  const units = (house) => [...wallsOf(house), ...(house.roofs ?? [])].map((unit) => ({ id: unit.id, name: unit.build_up ?? unit.wall_build_up }));
  const framed = units(brief).filter(({ name }) => name === frame);
  return withId(units(sized), (withId(framed, id) ?? framed[0])?.id)?.name;
}

/** An unchanged wall is taken whole. A changed one keeps its sheathing, anchor and lintels, and goes by method A. */
function builtWall(request, choices, wall) {
  const [before, sized] = [choices.brief, choices.sized].map((house) => withId(wallsOf(house), wall.id));
  const build_up = isFrame(request, wall.build_up) ? sizedBuildUp(request, choices, wall.build_up, wall.id) : wall.build_up;
  if (!build_up) return null;
  if (same(before, wall)) return sized;
  const lintelOver = (opening) => {
    const own = (each) => each?.lintels?.find((lintel) => drawn(lintel.opening) === opening);
    const hasDefault = byName([...(request.wall_build_ups ?? []), ...choices.sized.wall_build_ups], build_up)?.lintel;
    const section = own(wall) ?? (hasDefault ? undefined : own(sized) ?? deepestLintel(choices.sized));
    return section ? [{ ...section, opening }] : [];
  };
  const hold_down = wall.hold_down ?? (before?.build_up === wall.build_up ? sized.hold_down : undefined);
  return { ...wall, build_up, hold_down, lintels: (wall.openings ?? []).flatMap((_, opening) => lintelOver(opening)) };
}

/**
 * @param {object} request
 * @param {Choices | null} choices
 * @returns {object | null} a request for /building; null while a wall has a frame that was never sized
 */
export function asBuilt(request, choices) {
  const house = structuredClone(request);
  for (const name of SIZING_FIELDS) delete house[name];
  if (!choices) return namesFrames(request) ? null : house;
  const { sized } = choices;
  house.wall_build_ups = merged(house.wall_build_ups, sized.wall_build_ups);
  house.floor_build_ups = merged(house.floor_build_ups, sized.floor_build_ups);
  house.storeys.forEach((storey, index) => {
    storey.walls = storey.walls.map((wall) => builtWall(request, choices, wall));
    storey.floor.build_up ??= (sized.storeys.find((_, each) => storeyId(sized, each) === storeyId(house, index)) ?? sized.storeys[0]).floor.build_up;
  });
  for (const roof of house.roofs ?? []) {
    roof.slope_build_up ??= withId(sized.roofs, roof.id)?.slope_build_up;
    if (isFrame(request, roof.wall_build_up) && !(roof.wall_build_up = sizedBuildUp(request, choices, roof.wall_build_up, roof.id))) return null;
  }
  return wallsOf(house).includes(null) ? null : house;
}

/**
 * A sized build-up becomes the request's own, under a name that no later sizing uses. A sizing leaves fixed walls alone,
 * so it brings the strongest hold-down of its walls and the deepest lintel with it.
 * @returns {string} that name
 */
export function fixBuildUp(request, { sized }, sizedName, suffix) {
  const own = (request.wall_build_ups ??= []), found = byName(sized.wall_build_ups, sizedName);
  const anchors = wallsOf(sized).filter((wall) => wall.build_up === sizedName).map((wall) => wall.hold_down);
  const [hold_down] = [found.hold_down, ...anchors].filter(Boolean).sort((a, b) => b.design_resistance_kn - a.design_resistance_kn);
  const { opening, ...lintel } = deepestLintel(sized) ?? {};
  const buildUp = { ...found, hold_down, ...(lintel.material && { lintel }) };
  let name = `${buildUp.name.slice(0, 80)} ${suffix}`;
  for (let number = 2; byName(own, name) && !same(byName(own, name), { ...buildUp, name }); number += 1) name = `${buildUp.name.slice(0, 80)} ${suffix} ${number}`;
  if (!byName(own, name)) own.push({ ...buildUp, name });
  return name;
}

/** Turns a finished house into one to be sized: its build-ups lose what a sizing chooses, and become frames. */
export function release(request) {
  request.frames = (request.wall_build_ups ?? []).map(({ sheathing, hold_down, lintel, ...frame }) => frame);
  request.most_build_ups = Math.min(20, Math.max(3, request.frames.length));
  delete request.wall_build_ups;
  for (const { member } of membersOf(request)) delete member.hold_down;
}
