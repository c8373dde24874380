// SVG shapes from points of the house, and texts that keep clear of each other.
import { shape } from "../dom.js";
import { fixed } from "../numbers.js";
import { Line, bounds } from "./geometry.js";
import { toPixels, viewport } from "./viewport.js";

/** @typedef {import("./geometry.js").Point} Point */

const LETTER_PIXELS = 6.6, LINE_PIXELS = 11;

const pixels = (points) => points.map(toPixels).map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
export const polygon = (points, attributes) => shape("polygon", { points: pixels(points), ...attributes });
export const polyline = (points, attributes) => shape("polyline", { points: pixels(points), ...attributes });
export const circle = (point, r, attributes) => shape("circle", { cx: toPixels(point).x, cy: toPixels(point).y, r, ...attributes });
export const millimetres = (pixelCount) => pixelCount / viewport.scale;
export const metres = (length) => `${fixed(length / 1000, Math.round(length) % 10 ? 3 : 2)} m`;

/** Text along a line, so that it is read from below or from the right. */
export function label(line, along, aside, text, className) {
  const { x, y } = toPixels(line.at(along, aside)), { direction } = new Line(toPixels(line.start), toPixels(line.end));
  const angle = ((((Math.atan2(direction.y, direction.x) * 180) / Math.PI + 450.5) % 180) - 90.5).toFixed(1);
  return shape("text", { class: className, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${angle})` }, text);
}

/** Knows which parts of the sheet are taken. */
export class Sheet {
  taken = [];

  /** @param {Point[]} corners */
  take(corners) {
    this.taken.push(bounds(corners.map(toPixels)));
  }

  /**
   * Takes the first free place for a text.
   * @param {Line} line
   * @param {[number, number][]} places along the line and aside of it
   * @param {number} letters
   * @returns {[number, number] | undefined}
   */
  place(line, places, letters) {
    const half = millimetres(letters * LETTER_PIXELS) / 2, height = millimetres(LINE_PIXELS);
    const corners = ([along, aside]) => [-1, 1].flatMap((x) => [-1, 1].map((y) => line.at(along + x * half, aside + (y * height) / 2)));
    const meets = (a) => (b) => a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
    const free = places.find((each) => !this.taken.some(meets(bounds(corners(each).map(toPixels)))));
    if (free) this.take(corners(free));
    return free;
  }
}
