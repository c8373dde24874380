// The house page's state, with undo. A result counts only while the house is the one that it was made for.
import { call } from "../service.js";
import { forget, keep, keptKeys, recall } from "../storage.js";
import { emptyHouse, isDrawable, membersOf } from "./document.js";
import { followWalls } from "./edits.js";

/** @typedef {import("./document.js").HouseDocument} HouseDocument */
/**
 * @typedef {object} Result
 * @property {string} subject what it was made for
 * @property {"check" | "size"} kind
 * @property {string} verdict
 * @property {object} [answer] of /building or /building/design; absent if the draft of a model could not be sized
 * @property {object} [proved] the request for /building that the answer proves
 * @property {object} [building] its results
 * @property {object} [ifc] what /ifc/check was sent and what it answered, less the model
 */
/** @typedef {{name: string, base64: string, project: object, reading: object}} Model a file, and its reading with a project */

const MOST_UNDO = 200, KEPT_UNDO = 20;

export const state = {
  /** @type {HouseDocument} */ house: emptyHouse(),
  /** @type {HouseDocument[]} */ past: [],
  /** @type {HouseDocument[]} */ future: [],
  /** @type {Result | null} */ result: null,
  /** @type {import("./choices.js").Choices | null} */ choices: null,
  /** @type {Map<string, Model>} */ models: new Map(),
  /** @type {import("./refusals.js").Located[]} */ faults: [],
  /** @type {{text: () => string, cancel: () => void} | null} */ busy: null,
  /** Counts the user's changes of the house. */ revision: 0,
  view: { storey: 0, attic: false, selected: "", tool: "walls", tab: "site", spatial: false, whole: true, grid: 125, buildUp: "" },
};

let listener = () => {}, lastGesture, compared = {};
const subjects = new WeakMap();

/** @param {() => void} render */
export const onChange = (render) => (listener = render);

/** Everything about a house that can change its result. */
export function subjectOf(house) {
  if (!subjects.has(house)) subjects.set(house, JSON.stringify([house.id, house.request, house.model]));
  return subjects.get(house);
}

/** Every member asks for it, so the long comparison is made once for each house and result. */
export function freshResult() {
  const { house, result } = state;
  if (compared.house !== house || compared.result !== result) compared = { house, result, isFresh: result?.subject === subjectOf(house) };
  return compared.isFresh ? result : null;
}

export const staleResult = () => (state.result?.house === state.house.id && !freshResult() ? state.result : null);
export const currentChoices = () => (state.choices?.house === state.house.id ? state.choices : null);
export const currentModel = () => state.models.get(state.house.model?.key);
export const selectedMember = () => membersOf(state.house.request).find(({ pointer }) => pointer === state.view.selected);

export function changed() {
  const { house, view, past, future } = state;
  view.storey = Math.min(view.storey, house.request.storeys.length - 1);
  view.attic &&= house.request.roofs?.length > 0;
  keep("house", { house, view, past: past.slice(-KEPT_UNDO), future: future.slice(-KEPT_UNDO) });
  listener();
}

/** @param {Partial<typeof state.view>} changes */
export function look(changes) {
  Object.assign(state.view, changes);
  changed();
}

/** @type {(house: HouseDocument, gesture?: unknown) => void} */
export function replaceHouse(house, gesture) {
  if (gesture === undefined || gesture !== lastGesture) state.past = [...state.past.slice(1 - MOST_UNDO), state.house];
  // Typing leaves every element in its place, so the other faults still point to theirs.
  state.faults = typeof gesture === "string" ? state.faults.filter((fault) => !gesture.startsWith(fault.pointer)) : [];
  [state.house, state.future, lastGesture] = [house, [], gesture];
  state.revision += 1;
  changed();
}

/**
 * @param {(request: object, house: HouseDocument) => void} change works on a copy
 * @param {unknown} [gesture] edits in a row with the same one are undone together: a field's pointer, or a drag
 * @param {HouseDocument} [from] the house to start from
 */
export function edit(change, gesture, from = state.house) {
  const house = structuredClone(from);
  change(house.request, house);
  if (!isDrawable(house.request)) return;
  if (house.follows) followWalls(house.request);
  replaceHouse(house, gesture);
}

function travel(from, to) {
  if (!from.length) return;
  to.push(state.house);
  const id = selectedMember()?.member.id;
  [state.house, state.faults, lastGesture] = [from.pop(), [], undefined];
  state.revision += 1;
  look({ selected: membersOf(state.house.request).find(({ member }) => member.id === id)?.pointer ?? "" });
}

export const undo = () => travel(state.past, state.future);
export const redo = () => travel(state.future, state.past);

/** @type {(result: Result, choices?: import("./choices.js").Choices) => void} */
export function setResult(result, choices = state.choices) {
  Object.assign(state, { result, choices });
  // Undo can always return to a house that was proved.
  lastGesture = undefined;
  keep("result", { result, choices });
}

/** @type {(key: string, model: Model) => Promise<unknown>} */
export function addModel(key, model) {
  state.models.set(key, model);
  return keep(`model ${key}`, model);
}

/** A result of another release or catalogue might not be today's. */
async function isOfThisService({ answer }) {
  const health = await call("/health").then((response) => response.json()).catch(() => ({}));
  return !answer || (answer.meta.version === health.version && answer.meta.materials_version === health.materials_version);
}

/** Brings back what was there before the reload, and drops the models that no step of undo leads to. */
export async function restore() {
  const [kept, proved, keys] = await Promise.all([recall("house"), recall("result"), keptKeys()]);
  Object.assign(state, kept, proved, { view: { ...state.view, ...kept?.view } });
  if (state.result && !(await isOfThisService(state.result))) state.result = { ...state.result, subject: "" };
  const used = new Set([state.house, ...state.past, ...state.future].map((house) => house.model?.key));
  for (const key of keys.filter((each) => each.startsWith("model "))) {
    const own = key.slice("model ".length);
    if (used.has(own)) state.models.set(own, await recall(key));
    else forget(key);
  }
}
