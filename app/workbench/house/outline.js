// The facade that follows from a storey's walls.
import { Line, cornersAround, cross, distance, dot, minus, plus, rectangle } from "./geometry.js";

/** @typedef {import("./geometry.js").Point} Point */

// Ends this close count as one corner, in mm.
const TOUCH = 20;

/** Cuts the lines where they meet. @returns {(Point & {next: Set<Point>})[]} */
function network(lines) {
  const nodes = [];
  const nodeAt = (point) => nodes.find((node) => distance(node, point) <= TOUCH) ?? nodes[nodes.push({ ...point, next: new Set() }) - 1];
  lines.forEach((line, index) => {
    [line.start, line.end].forEach(nodeAt);
    for (const other of lines.slice(0, index)) {
      const sine = cross(line.direction, other.direction);
      const meeting = Math.abs(sine) > 0.01 && line.at(cross(minus(other.start, line.start), other.direction) / sine);
      if (meeting && line.distanceTo(meeting) <= TOUCH && other.distanceTo(meeting) <= TOUCH) nodeAt(meeting);
    }
  });
  for (const line of lines) {
    const stops = nodes.filter((node) => line.distanceTo(node) <= TOUCH).sort((a, b) => line.along(a) - line.along(b));
    stops.slice(1).forEach((node, index) => {
      node.next.add(stops[index]);
      stops[index].next.add(node);
    });
  }
  return nodes;
}

function withoutDeadEnds(nodes) {
  for (let end; (end = nodes.find((node) => node.next.size === 1)); end.next.clear()) [...end.next][0].next.delete(end);
  return nodes.filter((node) => node.next.size);
}

/** Walks anticlockwise round the outside, always taking the rightmost way. Null if that is no simple ring. */
function outerRing(nodes) {
  if (!nodes.length) return null;
  const ring = [nodes.reduce((a, b) => (b.y < a.y || (b.y === a.y && b.x < a.x) ? b : a))];
  for (let heading = { x: 1, y: 0 }; ; ) {
    const here = ring.at(-1);
    const turn = (node) => Math.atan2(cross(heading, minus(node, here)), dot(heading, minus(node, here)));
    const [next] = [...here.next].filter((node) => node !== ring.at(-2)).sort((a, b) => turn(a) - turn(b));
    if (next === ring[0]) return ring;
    if (ring.includes(next)) return null;
    heading = minus(next, here);
    ring.push(next);
  }
}

const sides = (ring) => ring.map((corner, index) => new Line(corner, ring[(index + 1) % ring.length]));

function holds(ring, point) {
  const passes = ({ start, end, direction }) => start.y > point.y !== end.y > point.y && cross(direction, minus(point, start)) * direction.y > 0;
  return sides(ring).some((side) => side.distanceTo(point) <= TOUCH) || sides(ring).filter(passes).length % 2 === 1;
}

/** Moves each side outwards, and drops the corners that are none. */
function grown(ring, margin) {
  return sides(ring).flatMap((side, index, all) => {
    const before = all.at(index - 1);
    if (Math.abs(cross(before.direction, side.direction)) < 1e-3) return [];
    return [plus(side.start, plus(before.left, side.left), -margin / Math.max(1 + dot(before.left, side.left), 0.2))];
  });
}

/**
 * Where the walls form no ring round all of them, it is the rectangle around them, which catches no less wind.
 * @param {Line[]} lines the axes of walls and beams
 * @param {number} margin from an axis to the facade
 * @param {number} angle of the plan's own axes
 * @returns {Point[]}
 */
export function outlineAround(lines, margin, angle) {
  const ends = lines.flatMap((line) => [line.start, line.end]);
  if (!ends.length) return [];
  const ring = outerRing(withoutDeadEnds(network(lines)));
  return grown(ring && ends.every((end) => holds(ring, end)) ? ring : rectangle(...cornersAround(ends, angle), angle), margin);
}
