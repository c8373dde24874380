// The house as flat faces in space, in the request's coordinates with z upwards from the base.
import { drawn } from "../numbers.js";
import { floorOpenings, holeOf, membersOf, outlineOf, storeyUnder, wallHeight, widthOf } from "./document.js";
import { Line, distance, mainDirection, plus, pointOf, rectangle } from "./geometry.js";

/** @typedef {{x: number, y: number, z: number}} Corner */
/** @typedef {{rings: Corner[][], kind: "member" | "floor" | "roof", id?: string, pointer?: string, middle?: Corner}} Face its first ring is the edge, the others are holes */

const FLOOR = 200;

const lifted = (ring, z) => ring.map((point) => ({ ...point, z }));

/** The faces between two sets of rings that match corner for corner. */
function prism(near, far) {
  const sides = near.flatMap((ring, r) => ring.map((corner, c) => [[corner, ring.at(c - 1), far[r].at(c - 1), far[r][c]]]));
  return [near, far, ...sides];
}

const slab = (rings, from, to) => prism(rings.map((ring) => lifted(ring, from)), rings.map((ring) => lifted(ring, to)));

/** @param {number[][][]} rings of [along, height] */
function upright(line, width, base, rings) {
  const side = (aside) => rings.map((ring) => ring.map(([along, height]) => ({ ...line.at(along, aside), z: base + height })));
  return prism(side(-width / 2), side(width / 2));
}

const box = (left, bottom, right, top) => [[left, bottom], [right, bottom], [right, top], [left, top]];

function memberFaces(request, entry, base) {
  const { member, list, pointer } = entry, storey = request.storeys[entry.storey], line = Line.of(member), width = widthOf(request, entry);
  const ceiling = drawn(storey.height_mm) - FLOOR, depth = drawn(member.depth_mm);
  // A wall stops just short of the outer face of the one that it meets, so that the two do not flicker.
  const reach = list === "walls" ? width / 2 - 5 : list === "posts" ? depth / 2 : 0;
  const [bottom, top] = list === "beams" ? [ceiling - depth, ceiling] : [0, wallHeight(storey, member) > ceiling - 300 ? ceiling : wallHeight(storey, member)];
  const holes = (member.openings ?? []).map(holeOf).map(({ x, width: span, sill, height }) => box(x, sill, x + span, sill + height));
  const middle = { ...line.at(line.length / 2), z: base + Math.max(top - 200, (bottom + top) / 2) };
  return upright(line, width, base, [box(-reach, bottom, line.length + reach, top), ...holes]).map((rings) => ({ rings, kind: "member", id: member.id, pointer, middle }));
}

/** A roof's measures: u runs along the ridge, v across it from `corner`, and `at` gives the point on the slopes. */
function roofFrame(request, roof, base) {
  const [a, b, , d] = rectangle(pointOf(roof.corner), pointOf(roof.opposite_corner), mainDirection(request));
  const [along, across] = (roof.ridge_along === "y" ? [d, b] : [b, d]).map((corner) => new Line(a, corner));
  const slope = Math.tan((Math.min(drawn(roof.pitch_deg), 80) * Math.PI) / 180), [length, span] = [along.length, across.length];
  const run = { duopitch: (u, v) => Math.min(v, span - v), hipped: (u, v) => Math.min(v, span - v, u, length - u), monopitch: (u, v) => v }[roof.shape] ?? (() => 0);
  const at = ([u, v]) => ({ ...plus(along.at(u), across.direction, v), z: base + drawn(roof.knee_wall_mm) + slope * run(u, v) });
  return { length, span, at };
}

/** @returns {Corner[][]} */
export function roofSlopes(request, roof, base) {
  const { length, span, at } = roofFrame(request, roof, base), over = drawn(roof.overhang_mm);
  const [a, b, c, d] = box(-over, -over, length + over, span + over), hip = Math.min(length, span) / 2;
  const [p, q] = roof.shape === "hipped" ? [[hip, hip], [length - hip, span - hip]] : [[-over, span / 2], [length + over, span / 2]];
  const hipped = length >= span ? [[a, b, q, p], [c, d, p, q], [d, a, p], [b, c, q]] : [[a, b, p], [c, d, q], [d, a, p, q], [b, c, q, p]];
  return ({ duopitch: [[a, b, q, p], [c, d, p, q]], hipped }[roof.shape] ?? [[a, b, c, d]]).map((ring) => ring.map(at));
}

/** Gables and knee walls as the service has placed them, or else the bare shape under the slopes. */
function atticFaces(request, roof, base, building) {
  const placed = (building?.attic_walls ?? []).filter((wall) => wall.roof === roof.id).flatMap((wall) => {
    const line = Line.of(wall), top = wall.top.map(({ x_mm, y_mm }) => [x_mm, y_mm - 90]).reverse();
    const holes = wall.openings.map(([a, b]) => box(a.x_mm, a.y_mm, b.x_mm, b.y_mm));
    const middle = { ...line.at(line.length / 2), z: base + 0.65 * Math.max(...top.map(([, height]) => height)) };
    return upright(line, 160, base, [[[0, 0], [line.length, 0], ...top], ...holes]).map((rings) => ({ rings, kind: "member", id: wall.id, pointer: `attic:${wall.id}`, middle }));
  });
  if (placed.length) return placed;
  const { length, span, at } = roofFrame(request, roof, base), corners = box(0, 0, length, span);
  return corners.map((from, index) => {
    const to = corners.at(index - 1), top = [from, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], to].map(at);
    return { rings: [[...lifted([top[2], top[0]], base), ...top]], kind: "member" };
  });
}

/**
 * @param {object} request
 * @param {object | undefined} building its results
 * @param {number} cut the storey that is shown open, without what lies above it; Infinity for none
 * @param {boolean} hasSlopes
 * @returns {Face[]}
 */
export function facesOf(request, building, cut, hasSlopes) {
  const levels = request.storeys.reduce((found, storey) => [...found, found.at(-1) + drawn(storey.height_mm)], [0]), angle = mainDirection(request);
  const members = membersOf(request).filter(({ storey }) => storey <= cut).flatMap((entry) => memberFaces(request, entry, levels[entry.storey]));
  const floors = request.storeys.slice(0, cut).flatMap((storey, index) => {
    const wells = floorOpenings(storey).map((well) => rectangle(pointOf(well.corner), pointOf(well.opposite_corner), angle));
    return slab([outlineOf(request, index), ...wells], levels[index + 1] - FLOOR, levels[index + 1]);
  });
  const base = slab([outlineOf(request, 0)], -Math.max(drawn(request.base_height_mm), FLOOR), 0);
  const roofs = (request.roofs ?? []).filter((roof) => storeyUnder(request, roof) < cut).flatMap((roof) => {
    const level = levels[storeyUnder(request, roof) + 1];
    const slopes = hasSlopes ? roofSlopes(request, roof, level).flatMap((ring) => prism([ring], [ring.map((corner) => ({ ...corner, z: corner.z + 120 }))])) : [];
    return [...atticFaces(request, roof, level, building), ...slopes.map((rings) => ({ rings, kind: "roof" }))];
  });
  const hasArea = ({ rings: [edge] }) => edge.length > 2 && edge.some((corner) => distance(corner, edge[0]) > 0);
  return [...members, ...[...base, ...floors].map((rings) => ({ rings, kind: "floor" })), ...roofs].filter(hasArea);
}
