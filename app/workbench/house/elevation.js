// A wall seen from the side, with its start on the left.
import { shape } from "../dom.js";
import { t } from "../language.js";
import { drawn, fixed } from "../numbers.js";
import { holeOf } from "./document.js";

const WIDTH = 440, MARGIN = 22, MOST_HEIGHT = 170;

/** Before a proof has laid them out, the studs of a plain grid. */
function gridStuds(length, holes, spacing) {
  const grid = Array.from({ length: Math.min(200, Math.ceil(length / spacing)) }, (_, index) => index * spacing);
  return [...grid, length, ...holes.flatMap(({ x, width }) => [x, x + width])];
}

/**
 * @param {{length: number, top: {x: number, y: number}[], openings: object[]}} wall
 * @param {object | undefined} construction its frame or build-up
 * @param {object | undefined} outcome its entry in a fresh result
 */
export function elevation({ length, top, openings }, construction, outcome) {
  const height = Math.max(...top.map(({ y }) => y), 1), holes = openings.map(holeOf);
  const scale = Math.min((WIDTH - 2 * MARGIN) / Math.max(length, 1), MOST_HEIGHT / height);
  const X = (x) => WIDTH / 2 + (x - length / 2) * scale, Y = (y) => 6 + (height - y) * scale;
  const heightAt = (x) => {
    const next = Math.max(top.findIndex((point) => point.x >= x - 1), 1), [a, b] = [top[next - 1], top[next]];
    return a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x || 1);
  };
  const upright = (className) => (x) => shape("path", { d: `M${X(x)} ${Y(0)}V${Y(heightAt(x))}`, class: className });
  const text = (x, y, content, className) => shape("text", { x, y, class: className }, content);
  const studs = outcome?.studs_mm ?? gridStuds(length, holes, drawn(construction?.frame?.stud_spacing_mm) || 625);
  const stops = [...new Set([0, ...holes.flatMap(({ x, width }) => [x, x + width]), length])].sort((a, b) => a - b), chain = Y(0) + 42;
  const description = t(`Elevation: ${fixed(length)} mm long, ${holes.length} openings`, `Ansicht: ${fixed(length)} mm lang, ${holes.length} Öffnungen`);
  return shape("svg", { id: "elevation", viewBox: `0 0 ${WIDTH} ${chain + 8}`, role: "img", "aria-label": description },
    shape("polygon", { class: "sheathing", points: [{ x: length, y: 0 }, { x: 0, y: 0 }, ...top].map(({ x, y }) => `${X(x)},${Y(y)}`).join(" ") }),
    studs.map(upright("stud")),
    (outcome?.sheet_joints_mm?.[0] ?? []).map(upright("joint")),
    holes.map(({ x, width, sill, height: clear }, index) => [
      shape("rect", { class: "hole", x: X(x), y: Y(sill + clear), width: Math.max(width * scale, 0), height: Math.max(clear * scale, 0) }),
      text(X(x + width / 2), Y(sill + clear / 2), String(index + 1)),
    ]),
    (outcome?.hold_downs ?? []).map(({ along_mm, force_kn }) => shape("g", { class: "hold-down" },
      shape("path", { d: `M${X(along_mm)} ${Y(0)}l-5 10h10z` }), text(X(along_mm), Y(0) + 18, fixed(force_kn, 1)))),
    shape("path", { class: "chain", d: `M${X(0)} ${chain}H${X(length)}${stops.map((x) => `M${X(x)} ${chain - 4}v8`).join("")}` }),
    stops.slice(1).map((x, index) => (x - stops[index]) * scale > 24 && text(X((x + stops[index]) / 2), chain - 7, fixed(x - stops[index]))));
}
