// How a member looks for its η. Each class also has a mark or a pattern, so none rests on its colour.
import { t } from "../language.js";
import { fixed, shownUtilisation } from "../numbers.js";
import { MARKS } from "../tables.js";
import { roleOf } from "./document.js";
import { freshResult } from "./state.js";

/** @typedef {{grade: keyof typeof GRADES, label: string, outcome?: object, verdict?: string}} Rating */

export const GRADES = {
  low: { colour: "#7fb2d9", name: () => `η ≤ ${fixed(0.7, 2)}` },
  medium: { colour: "#4fa67e", name: () => `η ≤ ${fixed(0.9, 2)}` },
  high: { colour: "#e9c445", name: () => `η ≤ ${fixed(1, 2)}` },
  fail: { colour: "#d9453a", name: () => `✗ ${t("fails", "nicht erfüllt")}` },
  incomplete: { colour: "#b79ad1", name: () => `? ${t("incomplete", "unvollständig")}` },
  none: { colour: "#c3c9d0", name: () => t("not proved", "ohne Nachweis") },
};

export const fillOf = (grade) => (["fail", "incomplete"].includes(grade) ? `url(#${grade}-pattern)` : GRADES[grade].colour);

const WORST_LAST = ["pass", "incomplete", "fail"];
const indexes = new WeakMap();

/** Walls, lintels, beams and posts by id. A wall that stands on nothing is incomplete, whatever its own proofs say. */
function outcomes(building) {
  if (!indexes.has(building)) {
    const floating = new Set(building.transfers.map(({ id }) => id));
    const judged = (each) => (floating.has(each.id) && each.verdict !== "fail" ? { ...each, verdict: "incomplete" } : each);
    indexes.set(building, new Map([...building.walls, ...building.members].map((each) => [each.id, judged(each)])));
  }
  return indexes.get(building);
}

/** Only a result for the house as it is now rates anything. @type {(id: string) => Rating} */
export function ratingOf(id) {
  const building = freshResult()?.building, outcome = building && outcomes(building).get(id);
  if (!outcome?.verdict) return { grade: "none", label: "", outcome };
  const { verdict, utilisation: eta = 0 } = outcome;
  const grade = verdict !== "pass" ? verdict : eta > 0.9 ? "high" : eta > 0.7 ? "medium" : "low";
  return { grade, verdict, outcome, label: `${verdict === "pass" ? "" : `${MARKS[verdict]} `}${shownUtilisation(eta)}` };
}

export const lintelRating = (wall, opening) => ratingOf(`${wall.id}/lintel/${opening + 1}`);

/** A sizing may find that a wall need not brace. */
export const shownRole = (wall) => (roleOf(wall) === "bracing" && ratingOf(wall.id).outcome?.counts === false ? "carrying" : roleOf(wall));

export const worstFirst = (a, b) => WORST_LAST.indexOf(b.verdict) - WORST_LAST.indexOf(a.verdict) || (b.utilisation ?? 0) - (a.utilisation ?? 0);
