// The walls, beams and posts of a plan, with their openings, hold-downs and η.
import { shape } from "../dom.js";
import { verdictName } from "../language.js";
import { drawn, fixed } from "../numbers.js";
import { holeOf, outlineOf, widthOf } from "./document.js";
import { Line, distance, plus } from "./geometry.js";
import { Sheet, label, metres, millimetres, polygon, polyline } from "./plan-shapes.js";
import { fillOf, lintelRating, ratingOf, shownRole } from "./ratings.js";
import { state } from "./state.js";
import { fromPixels } from "./viewport.js";
import { kindName, memberName, roleName } from "./words.js";

/** The side of a line that faces away from the middle of the house: 1 for its left. */
export function outerSide(line) {
  const corners = outlineOf(state.house.request, state.view.storey), middle = corners.reduce((sum, corner) => plus(sum, corner, 1 / corners.length), { x: 0, y: 0 });
  return distance(line.at(0, 1), middle) >= distance(line.at(0, -1), middle) ? 1 : -1;
}

/** What the drawing needs to know of a member. */
function measured(entry) {
  const { member, list, pointer } = entry, line = Line.of(member), width = Math.max(widthOf(state.house.request, entry), millimetres(5));
  const reach = list === "posts" ? drawn(member.depth_mm) / 2 : list === "walls" ? width / 2 : 0;
  return {
    ...entry, line, width,
    rating: ratingOf(member.id),
    name: memberName(member.id),
    isFaulty: state.faults.some((fault) => fault.members.includes(pointer)),
    body: (grow = 0) => line.strip(-reach - grow, line.length + reach + grow, width + 2 * grow),
    outside: (pixels) => outerSide(line) * (width / 2 + millimetres(pixels)),
    inside: (pixels) => -outerSide(line) * (width / 2 + millimetres(pixels)),
  };
}

const openings = ({ member, line, width }) => (member.openings ?? []).map(holeOf).map(({ x, width: span, sill }) => [
  polygon(line.strip(x, x + span, width + (sill ? 0 : millimetres(2))), { class: sill ? "window" : "door" }),
  polyline([line.at(x), line.at(x + span)], { class: sill ? "pane" : "threshold" }),
]);

function figure(part) {
  const { member, list, pointer, line, rating, isFaulty } = part, role = list === "walls" ? shownRole(member) : list;
  const eta = rating.verdict && `η ${rating.label}, ${verdictName(rating.verdict)}`;
  const description = [`${kindName(list)} ${part.name}`, line.length && metres(line.length), list === "walls" && roleName(role), eta, isFaulty && verdictName("refused")].filter(Boolean).join(", ");
  const control = { role: "button", tabindex: state.view.tool === "select" ? 0 : -1, "aria-label": description, "aria-pressed": String(pointer === state.view.selected) };
  return shape("g", { id: `member:${pointer}`, "data-member": pointer, "data-id": member.id, class: `member ${role} ${rating.grade} ${isFaulty ? "faulty" : ""}`, ...control },
    shape("title", {}, description),
    polygon(part.body(millimetres(4)), { class: "halo" }),
    polygon(part.body(), { class: "body", fill: fillOf(rating.grade) }),
    role === "carrying" && polyline([line.start, line.end], { class: "core" }),
    openings(part));
}

/** At a corner, each wall's mark stands back into its own wall. */
function holdDowns({ line, width, rating }) {
  const back = Math.min(width / 2 + millimetres(16), line.length / 3);
  return (rating.outcome?.hold_downs ?? []).map(({ along_mm, force_kn }) => ({ along: Math.min(Math.max(along_mm, back), line.length - back), force_kn }));
}

const marks = (sheet, part) => holdDowns(part).map(({ along }) => {
  const corners = [[0, 1], [-5, 10], [5, 10]].map(([x, y]) => part.line.at(along + millimetres(x), part.inside(y)));
  sheet.take(corners);
  return shape("g", { class: "hold-down" }, polygon(corners));
});

/** A force stands nearer to its own mark than to any other. One that finds no such room is left to the wall's elevation. */
function force(sheet, { part, along, force_kn, mark }, all) {
  const text = fixed(force_kn, force_kn < 1 ? 1 : 0);
  // It is written level, since an 8 on its side reads as ∞.
  const level = new Line(fromPixels({ x: 0, y: 0 }), fromPixels({ x: 1, y: 0 })), across = new Line(level.start, level.at(0, 1));
  const spots = [[0, 18], [0, 22], [14, 9], [-14, 9], [14, 14], [-14, 14], [12, 22], [-12, 22], [20, 10], [-20, 10], [0, -28]].map(([x, y]) => part.line.at(along + millimetres(x), part.inside(y)));
  const isOwn = (spot) => all.every((other) => distance(spot, other.mark) >= distance(spot, mark));
  const place = sheet.place(level, spots.filter(isOwn).map((spot) => [level.along(spot), across.along(spot)]), text.length);
  return place && label(level, ...place, text, "force");
}

/** The name gives way where there is no room. The η never does. */
function title(sheet, { line, name, rating, isFaulty, outside, inside }) {
  const eta = `${isFaulty ? "! " : ""}${rating.label}`, short = name.length > 18 ? `${name.slice(0, 17)}…` : name;
  const places = [outside(12), inside(12)].flatMap((aside) => [0.5, 0.35, 0.65, 0.2, 0.8].map((part) => [part * line.length, aside]));
  const named = line.length > millimetres(6 * short.length + 30) && sheet.place(line, places, short.length + 1.2 * eta.length + 1);
  const place = named || sheet.place(line, places, 1.2 * eta.length) || places[0];
  return label(line, ...place, [named && shape("tspan", {}, `${short} `), shape("tspan", { class: `rating ${rating.grade}` }, eta)], "name");
}

const failingLintels = (sheet, { member, line, inside, outside }) => (member.openings ?? []).map(holeOf).map(({ x, width }, index) => {
  const { verdict, label: text, grade } = lintelRating(member, index), places = [inside(10), outside(12), inside(28)].map((aside) => [x + width / 2, aside]);
  return verdict && verdict !== "pass" && label(line, ...(sheet.place(line, places, text.length) ?? places[0]), text, `rating ${grade}`);
});

/** @returns {{figures: SVGElement[], texts: import("../dom.js").Child}} each member as a button, and what lies above them all */
export function drawMembers(members) {
  const parts = members.map(measured), sheet = new Sheet();
  for (const part of parts) sheet.take(part.body());
  const texts = [marks, failingLintels, title].map((write) => parts.map((part) => write(sheet, part)));
  const located = (part) => holdDowns(part).map((each) => ({ ...each, part, mark: part.line.at(each.along, part.inside(6)) }));
  const largestFirst = parts.flatMap(located).sort((a, b) => b.force_kn - a.force_kn);
  return { figures: parts.map(figure), texts: [texts, largestFirst.map((each) => force(sheet, each, largestFirst))] };
}
