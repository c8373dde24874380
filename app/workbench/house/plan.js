// Draws the plan of one storey, or of the attic.
import { byId, shape, update } from "../dom.js";
import { t, verdictName } from "../language.js";
import { drawn, fixed } from "../numbers.js";
import { floorOpenings, holeOf, membersOf, outlineOf, storeyUnder, widthOf } from "./document.js";
import { Line, bounds, distance, mainDirection, plus, pointOf, rectangle, turned } from "./geometry.js";
import { GRADES, lintelRating, ratingOf, shownRole } from "./ratings.js";
import { roofSlopes } from "./solids.js";
import { currentModel, freshResult, state } from "./state.js";
import { sketch } from "./tools.js";
import { fromPixels, measure, offGrid, onGrid, toPixels, viewport } from "./viewport.js";
import { kindName, memberName, roleName } from "./words.js";

const pixels = (points) => points.map(toPixels).map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
const polygon = (points, attributes) => shape("polygon", { points: pixels(points), ...attributes });
const polyline = (points, attributes) => shape("polyline", { points: pixels(points), ...attributes });
const circle = (point, r, attributes) => shape("circle", { cx: toPixels(point).x, cy: toPixels(point).y, r, ...attributes });
const millimetres = (pixelCount) => pixelCount / viewport.scale;
const metres = (length) => `${fixed(length / 1000, length % 10 > 0.5 && length % 10 < 9.5 ? 3 : 2)} m`;

/** Text along a line, so that it is read from below or from the right. */
function label(line, along, aside, text, className) {
  const { x, y } = toPixels(line.at(along, aside)), { direction } = new Line(toPixels(line.start), toPixels(line.end));
  const angle = ((((Math.atan2(direction.y, direction.x) * 180) / Math.PI + 450.5) % 180) - 90.5).toFixed(1);
  return shape("text", { class: className, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${angle})` }, text);
}

export const fillOf = (grade) => (["fail", "incomplete"].includes(grade) ? `url(#${grade}-pattern)` : GRADES[grade].colour);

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
    ticks("x", major).map((x) => shape("text", { x: toPixels(offGrid({ x, y: 0 })).x, y: viewport.height - 9 }, String(x / 1000))),
    ticks("y", major).map((y) => shape("text", { x: 13, y: toPixels(offGrid({ x: 0, y })).y }, String(y / 1000))),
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

/** The side of a line that faces away from the middle of the house: 1 for its left. */
function outerSide(line) {
  const corners = outlineOf(state.house.request, state.view.storey), middle = corners.reduce((sum, corner) => plus(sum, corner, 1 / corners.length), { x: 0, y: 0 });
  return distance(line.at(0, 1), middle) >= distance(line.at(0, -1), middle) ? 1 : -1;
}

function holdDowns(line, width, outcome) {
  const side = -outerSide(line);
  return (outcome?.hold_downs ?? []).map(({ along_mm, force_kn }) => {
    // At a corner, each wall's mark leans into its own wall.
    const along = Math.min(Math.max(along_mm, width / 2 + millimetres(15)), line.length - width / 2 - millimetres(15));
    const aside = (offset) => side * (width / 2 + millimetres(offset));
    return shape("g", { class: "hold-down" },
      shape("title", {}, `${t("Hold-down", "Zuganker")} ${fixed(force_kn, 1)} kN`),
      polygon([line.at(along, aside(1)), line.at(along - millimetres(5), aside(10)), line.at(along + millimetres(5), aside(10))]),
      viewport.scale > 0.035 && label(line, along + millimetres(along < line.length / 2 ? 9 : -9), aside(18), fixed(force_kn, force_kn < 1 ? 1 : 0), "force"));
  });
}

function openings(wall, line, width) {
  return (wall.openings ?? []).map(holeOf).map(({ x, width: span, sill }, index) => {
    const lintel = lintelRating(wall, index);
    return [
      polygon(line.strip(x, x + span, width + (sill ? 0 : millimetres(2))), { class: sill ? "window" : "door" }),
      polyline([line.at(x), line.at(x + span)], { class: sill ? "pane" : "threshold" }),
      lintel.verdict && lintel.verdict !== "pass" && label(line, x + span / 2, -outerSide(line) * (width / 2 + millimetres(10)), lintel.label, `rating ${lintel.grade}`),
    ];
  });
}

/** One member as a button, and its texts, which lie above all members. */
function member({ member: spec, list, pointer }, width) {
  const line = Line.of(spec), rating = ratingOf(spec.id), role = list === "walls" ? shownRole(spec) : list;
  const isSelected = pointer === state.view.selected, isFaulty = state.faults.some((fault) => fault.members.includes(pointer));
  const reach = list === "posts" ? drawn(spec.depth_mm) / 2 : list === "walls" ? width / 2 : 0;
  const body = (grow = 0) => line.strip(-reach - grow, line.length + reach + grow, Math.max(width, millimetres(5)) + 2 * grow);
  const name = memberName(spec.id), eta = rating.verdict ? `η ${rating.label}, ${verdictName(rating.verdict)}` : "";
  const description = [`${kindName(list)} ${name}`, line.length && metres(line.length), list === "walls" && roleName(role), eta, isFaulty && verdictName("refused")].filter(Boolean).join(", ");
  const attributes = { id: `member:${pointer}`, "data-member": pointer, "data-id": spec.id, role: "button", "aria-label": description, "aria-pressed": String(isSelected) };
  const figure = shape("g", { ...attributes, tabindex: state.view.tool === "select" ? 0 : -1, class: `member ${role} ${rating.grade} ${isFaulty ? "faulty" : ""}` },
    shape("title", {}, description),
    polygon(body(millimetres(4)), { class: "halo" }),
    polygon(body(), { class: "body", fill: fillOf(rating.grade) }),
    role === "carrying" && polyline([line.start, line.end], { class: "core" }),
    openings(spec, line, width));
  const room = line.length * viewport.scale, short = name.length > 18 ? `${name.slice(0, 17)}…` : name;
  const text = [room > 7 * short.length + 45 && shape("tspan", {}, `${short} `), shape("tspan", { class: `rating ${rating.grade}` }, `${isFaulty ? "! " : ""}${rating.label}`)];
  const aside = (list === "posts" ? -1 : 1) * outerSide(line) * (width / 2 + millimetres(12));
  return { figure, texts: [holdDowns(line, width, rating.outcome), label(line, line.length / 2, aside, text, "name")] };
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
  const parts = members.map((each) => member(each, widthOf(request, each)));
  byId("plan").dataset.tool = state.view.tool;
  update(byId("plan"),
    grid(),
    shape("g", { id: "plan-ground", "aria-hidden": "true" }, ground, under),
    shape("g", { id: "plan-members" }, parts.map((part) => part.figure)),
    shape("g", { id: "plan-texts", "aria-hidden": "true" }, parts.map((part) => part.texts)),
    shape("g", { id: "plan-sketch", "aria-hidden": "true" }, handles(members), sketched()));
}
