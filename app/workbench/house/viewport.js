// Between the house's millimetres and the plan's pixels. The plan is drawn on its grid's axes, with y upwards.
import { byId } from "../dom.js";
import { membersOf, outlineOf } from "./document.js";
import { Line, bounds, distance, minus, plus, turned } from "./geometry.js";
import { state } from "./state.js";

/** @typedef {import("./geometry.js").Point} Point */

const MARGIN = 56, SNAP_PIXELS = 9;
// What an empty plan shows.
const BLANK = [{ x: -500, y: -500 }, { x: 12_500, y: 10_000 }];

export const viewport = { centre: { x: 0, y: 0 }, scale: 0.05, width: 0, height: 0, house: "", isMoved: false };

export const onGrid = (point) => turned(minus(point, state.house.grid.origin), -state.house.grid.angle);
export const offGrid = (point) => plus(state.house.grid.origin, turned(point, state.house.grid.angle));

/** @type {(point: Point) => Point} */
export function toPixels(point) {
  const { x, y } = minus(onGrid(point), viewport.centre);
  return { x: viewport.width / 2 + x * viewport.scale, y: viewport.height / 2 - y * viewport.scale };
}

/** @type {(pixel: Point) => Point} */
export const fromPixels = ({ x, y }) => offGrid(plus(viewport.centre, { x: x - viewport.width / 2, y: viewport.height / 2 - y }, 1 / viewport.scale));

export function fit() {
  const { request } = state.house;
  const ends = membersOf(request).flatMap(({ member }) => [Line.of(member).start, Line.of(member).end]);
  const points = [...ends, ...request.storeys.flatMap((_, index) => outlineOf(request, index))].map(onGrid);
  const { low, high } = bounds(points.length ? points : BLANK);
  const scale = Math.min((viewport.width - 2 * MARGIN) / (high.x - low.x + 1000), (viewport.height - 2 * MARGIN) / (high.y - low.y + 1000));
  Object.assign(viewport, { centre: plus(low, minus(high, low), 0.5), scale: Math.max(Math.min(scale, 0.15), 1e-9), house: state.house.id, isMoved: false });
}

/** Fits a newly opened house, and again when the sheet's size changes, unless the user has chosen a view. */
export function measure() {
  const { clientWidth: width, clientHeight: height } = byId("sheet");
  const isResized = Math.abs(width - viewport.width) > 1 || Math.abs(height - viewport.height) > 80;
  Object.assign(viewport, { width, height });
  if (viewport.house !== state.house.id || (isResized && !viewport.isMoved)) fit();
}

export function pan(pixels) {
  Object.assign(viewport, { centre: plus(viewport.centre, { x: -pixels.x, y: pixels.y }, 1 / viewport.scale), isMoved: true });
}

/** What lies under the pixel stays there. */
export function zoom(factor, pixel = { x: viewport.width / 2, y: viewport.height / 2 }) {
  const held = fromPixels(pixel);
  viewport.scale = Math.min(Math.max(viewport.scale * factor, 0.002), 1);
  pan(minus(pixel, toPixels(held)));
}

export const stepped = ({ x, y }) => ({ x: Math.round(x / state.view.grid) * state.view.grid, y: Math.round(y / state.view.grid) * state.view.grid });

/**
 * To the end of a member of this storey or the one below; else to the grid, or to a member's axis near that.
 * @param {Point} point
 * @param {string} [except] the pointer of the member that is being dragged
 */
export function snapped(point, except) {
  const { storey } = state.view, reach = SNAP_PIXELS / viewport.scale;
  const lines = membersOf(state.house.request).filter((each) => [storey, storey - 1].includes(each.storey) && each.pointer !== except).map(({ member }) => Line.of(member));
  const [end] = lines.flatMap((line) => [line.start, line.end]).sort((a, b) => distance(a, point) - distance(b, point));
  if (end && distance(end, point) <= reach) return end;
  const crossing = offGrid(stepped(onGrid(point))), axis = lines.find((line) => line.distanceTo(point) <= reach / 2);
  return axis ? axis.at(axis.along(crossing)) : crossing;
}
