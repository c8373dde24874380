// The key to the drawing, and the patterns that it shares with the plan.
import { element, shape } from "../dom.js";
import { t } from "../language.js";
import { GRADES, fillOf } from "./ratings.js";
import { state } from "./state.js";
import { TOOLS } from "./tools.js";
import { roleName } from "./words.js";

const entry = (text, ...marks) => element("li", {}, shape("svg", { width: 26, height: 14, "aria-hidden": "true" }, marks), text);
const block = (attributes) => shape("rect", { x: 1, y: 2, width: 24, height: 10, ...attributes });
const stroke = (className) => shape("path", { d: "M1 7H25", class: className });
const sample = (role, ...more) => shape("g", { class: `member ${role}` }, block({ class: "body", fill: GRADES.none.colour }), more);

function pattern(grade, mark) {
  const tile = { id: `${grade}-pattern`, width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  return shape("pattern", tile, shape("rect", { width: 6, height: 6, fill: GRADES[grade].colour }), mark);
}

const symbols = () => [
  entry(roleName("carrying"), sample("carrying", stroke("core"))),
  entry(roleName("partition"), sample("partition")),
  entry(t("beam", "Unterzug"), sample("beams")),
  entry(t("window", "Fenster"), block({ class: "window" }), stroke("pane")),
  entry(t("door", "Tür"), stroke("threshold")),
  entry(t("hold-down, kN", "Zuganker, kN"), shape("g", { class: "hold-down" }, shape("polygon", { points: "13,2 8,12 18,12" }))),
  entry(t("joists", "Balkenlage"), shape("path", { d: "M8 12L1 7H25L18 2", class: "joists" })),
  state.house.model && entry(roleName("left_out"), stroke("left-out")),
];

export function legend() {
  const { spatial, tool } = state.view;
  const turning = t("Drag or use the arrow keys to turn the house; + and − zoom. Click a wall to select it.", "Ziehen oder Pfeiltasten drehen das Haus, + und − zoomen. Ein Klick wählt eine Wand.");
  return [
    element("p", { id: "hint" }, spatial ? turning : TOOLS[tool].hint()),
    element("ul", { "aria-label": t("Legend", "Legende") }, Object.entries(GRADES).map(([grade, { name }]) => entry(name(), block({ class: "swatch", fill: fillOf(grade) }))), !spatial && symbols()),
    shape("svg", { width: 0, height: 0, class: "patterns", "aria-hidden": "true" },
      pattern("fail", shape("rect", { width: 2, height: 6, fill: "#5e0f09" })),
      pattern("incomplete", shape("circle", { cx: 3, cy: 3, r: 1.2, fill: "#3d2457" }))),
  ];
}
