// Draws the plan of one storey, or of the attic.
import { byId, shape, update } from "../dom.js";
import { fixed } from "../numbers.js";
import { floorOpenings, membersOf, outlineOf, storeyUnder, widthOf } from "./document.js";
import { Line, bounds, mainDirection, plus, pointOf, rectangle, turned } from "./geometry.js";
import { drawMembers, outerSide } from "./plan-members.js";
import { circle, label, metres, millimetres, polygon, polyline } from "./plan-shapes.js";
import { roofSlopes } from "./solids.js";
import { currentModel, freshResult, state } from "./state.js";
import { sketch } from "./tools.js";
import { fromPixels, measure, offGrid, onGrid, toPixels, viewport } from "./viewport.js";

function grid() {
  const { low, high } = bounds([fromPixels({ x: 0, y: 0 }), fromPixels({ x: viewport.width, y: viewport.height })].map(onGrid));
  const ticks = (axis, step) => Array.from({ length: Math.min(400, (high[axis] - low[axis]) / step + 1) }, (_, n) => (Math.ceil(low[axis] / step) + n) * step);
  const rules = (step, className) => shape("path", {
    class: className,
    d: [...ticks("x", step).map((x) => `M${toPixels(offGrid({ x, y: 0 })).x}, 0V${viewport.height}`), ...ticks("y", step).map((y) => `M0, ${toPixels(offGrid({ x: 0, y })).y}H${viewport.width}`)].join(""),
  });
  const major = [1000, 2000, 5000, 10_000].find((step) => step * viewport.scale >= 28) ?? 50_000;
  const minor = [1, 2, 4].map((times) => times * state.view.grid).find((step) => step * viewport.scale >= 7);
  return shape("g", { id: "plan-grid", "aria-hidden": "true" },
    minor && rules(minor, "minor"),
    rules(major, "major"),
    ticks("x", major).filter((x) => x > low.x + millimetres(24)).map((x) => shape("text", { x: toPixels(offGrid({ x, y: 0 })).x, y: viewport.height - 9 }, String(x / 1000))),
    ticks("y", major).filter((y) => y > low.y + millimetres(20)).map((y) => shape("text", { x: 13, y: toPixels(offGrid({ x: 0, y })).y }, String(y / 1000))),
    shape("text", { x: 10, y: 12, class: "axes" }, "x →  y ↑  [m]"));
}

function floor(request, index) {
  const storey = request.storeys[index], outline = outlineOf(request, index), angle = mainDirection(request);
  const faulty = (pattern) => state.faults.some(({ pointer }) => pattern.test(pointer)) && "faulty";
  const wells = floorOpenings(storey).map((opening) => rectangle(pointOf(opening.corner), pointOf(opening.opposite_corner), angle));
  return [
    polygon(outline, { id: "plan-outline", class: `outline ${faulty(new RegExp(`^(/storeys/${index})?/outline`)) || ""}` }),
    wells.map(([a, b, c, d]) => polyline([a, b, c, d, a, c, b, d], { class: `well ${faulty(new RegExp(`^/storeys/${index}/floor/opening`)) || ""}` })),
    outline.length > 0 && storey.floor.joists_along && joistArrow(outline, angle + (storey.floor.joists_along === "y" ? Math.PI / 2 : 0)),
  ];
}

function joistArrow(outline, angle) {
  const { low, high } = bounds(outline.map(onGrid)), middle = offGrid({ x: 0.72 * low.x + 0.28 * high.x, y: 0.72 * low.y + 0.28 * high.y });
  const at = (x, y) => plus(middle, turned({ x, y }, angle), millimetres(1));
  return polyline([at(-16, -6), at(-26, 0), at(26, 0), at(16, 6)], { class: "joists" });
}

function handles(members) {
  const { member: spec } = members.find(({ pointer }) => pointer === state.view.selected) ?? {};
  if (!spec?.start || state.view.tool !== "select" || state.view.attic) return null;
  const line = Line.of(spec);
  return [
    label(line, line.length / 2, outerSide(line) * millimetres(34), metres(line.length), "length"),
    circle(line.start, 6, { class: "handle start", "data-end": "start" }),
    circle(line.end, 6, { class: "handle", "data-end": "end" }),
  ];
}

function sketched() {
  const { points, cursor } = sketch, { tool } = state.view;
  if (tool === "select" || !cursor) return null;
  const last = points.length > 0 && new Line(points.at(-1), cursor);
  const corners = last && tool === "well" ? [...rectangle(points[0], cursor, state.house.grid.angle), points[0]] : [...points, cursor];
  const { x, y } = onGrid(cursor);
  return [
    polyline(corners, { class: "sketch" }),
    circle(cursor, 5, { class: "cursor" }),
    last?.length > 0 && tool !== "well" && label(last, last.length / 2, millimetres(14), metres(last.length), "length"),
    shape("text", { class: "length position", x: viewport.width - 56, y: 16 }, `x ${fixed(x / 1000, 3)}   y ${fixed(y / 1000, 3)}`),
  ];
}

/** The walls of a model that nothing in the draft stands for. */
function leftOut(index) {
  const { elements = [], levels = [] } = currentModel()?.reading ?? {}, level = levels[index];
  const isHere = (each) => level && each.start && !each.members.length && each.base_mm < level.top_mm - 300 && each.top_mm > level.base_mm + 300;
  return elements.filter((each) => each.kind.endsWith("wall") && isHere(each)).map((each) => polyline([pointOf(each.start), pointOf(each.end)], { class: "left-out" }));
}

function attic(request) {
  const slopes = request.roofs.map((roof, index) => {
    const isFaulty = state.faults.some(({ pointer }) => `${pointer}/`.startsWith(`/roofs/${index}/`));
    return roofSlopes(request, roof, 0).map((corners) => polygon(corners, { class: `slope ${isFaulty ? "faulty" : ""}` }));
  });
  const walls = (freshResult()?.building?.attic_walls ?? []).map(({ id, start, end, openings: holes }) => {
    const spec = { id, start, end, openings: holes.map(([a, b]) => ({ x_mm: a.x_mm, width_mm: b.x_mm - a.x_mm, sill_mm: a.y_mm })) };
    return { member: spec, list: "walls", pointer: `attic:${id}` };
  });
  return { ground: slopes, members: walls, below: request.roofs.map((roof) => storeyUnder(request, roof)) };
}

export function drawPlan() {
  measure();
  const { request } = state.house, { storey } = state.view, all = membersOf(request);
  const { ground, members, below } = state.view.attic ? attic(request) :
    { ground: [floor(request, storey), leftOut(storey)], members: all.filter((each) => each.storey === storey), below: [storey - 1] };
  const under = all.filter((each) => below.includes(each.storey)).map((each) => polygon(Line.of(each.member).strip(0, Line.of(each.member).length, widthOf(request, each)), { class: "below" }));
  const { figures, texts } = drawMembers(members);
  byId("plan").dataset.tool = state.view.tool;
  update(byId("plan"),
    grid(),
    shape("g", { id: "plan-ground", "aria-hidden": "true" }, ground, under),
    shape("g", { id: "plan-members" }, figures),
    shape("g", { id: "plan-texts", "aria-hidden": "true" }, texts),
    shape("g", { id: "plan-sketch", "aria-hidden": "true" }, handles(members), sketched()));
}
