// Points and lines in plan, in mm.
import { drawn } from "../numbers.js";

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x_mm: number | string, y_mm: number | string}} Place as a request has it */

/** @type {(place?: Place) => Point} */
export const pointOf = (place) => ({ x: drawn(place?.x_mm), y: drawn(place?.y_mm) });
/** @type {(point: Point) => Place} */
export const placeOf = ({ x, y }) => ({ x_mm: Math.round(100 * x) / 100 + 0, y_mm: Math.round(100 * y) / 100 + 0 });

export const plus = (a, b, times = 1) => ({ x: a.x + times * b.x, y: a.y + times * b.y });
export const minus = (a, b) => plus(a, b, -1);
export const dot = (a, b) => a.x * b.x + a.y * b.y;
export const cross = (a, b) => a.x * b.y - a.y * b.x;
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const turned = ({ x, y }, angle) => ({ x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) });

export class Line {
  /** @type {(start: Point, end: Point) => Line} */
  constructor(start, end) {
    const length = distance(start, end);
    const direction = length ? plus({ x: 0, y: 0 }, minus(end, start), 1 / length) : { x: 1, y: 0 };
    Object.assign(this, { start, end, length, direction, left: { x: -direction.y, y: direction.x } });
  }

  /** Of a wall or a beam. A post's has no length. */
  static of = (member) => new Line(pointOf(member.start ?? member.at), pointOf(member.end ?? member.at));

  at = (along, aside = 0) => plus(plus(this.start, this.direction, along), this.left, aside);
  along = (point) => dot(minus(point, this.start), this.direction);
  distanceTo = (point) => distance(point, this.at(Math.min(Math.max(this.along(point), 0), this.length)));
  strip = (from, to, width) => [this.at(from, -width / 2), this.at(to, -width / 2), this.at(to, width / 2), this.at(from, width / 2)];
}

/** @type {(points: Point[]) => {low: Point, high: Point}} */
export function bounds(points) {
  const extreme = (pick) => points.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

/** The corners of a rectangle whose sides follow axes turned by an angle. */
export function rectangle(corner, opposite, angle) {
  const side = plus(corner, turned({ x: turned(minus(opposite, corner), -angle).x, y: 0 }, angle));
  return [corner, side, opposite, plus(corner, minus(opposite, side))];
}

/** Two opposite corners of the smallest such rectangle around some points. */
export function cornersAround(points, angle) {
  const { low, high } = bounds(points.map((point) => turned(point, -angle)));
  return [turned(low, angle), turned(high, angle)];
}

/** The angle of the plan's own axes, as the service takes them: the direction with the most wall, within 45° of x. */
export function mainDirection(request) {
  const lengths = new Map();
  for (const { direction, length } of request.storeys.flatMap((storey) => storey.walls).map(Line.of)) {
    const angle = Math.atan2(direction.y, direction.x);
    const reduced = angle - (Math.PI / 2) * Math.ceil(angle / (Math.PI / 2) - 0.5);
    const degree = Math.round((reduced * 180) / Math.PI);
    const entry = lengths.get(degree) ?? { total: 0, longest: 0, angle: 0 };
    lengths.set(degree, { ...entry, total: entry.total + length, ...(length > entry.longest && { longest: length, angle: reduced }) });
  }
  const angle = [...lengths.values()].sort((a, b) => b.total - a.total)[0]?.angle ?? 0;
  return Math.abs(angle) > 2e-5 ? angle : 0;
}
