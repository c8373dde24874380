// Runs one piece of long work at a time, and turns a refusal into faults on the house.
import { Refusal } from "../service.js";
import { locate } from "./refusals.js";
import { changed, state } from "./state.js";

let refusedForKey = null;

/**
 * @param {() => string} text what the status says meanwhile
 * @param {(signal: AbortSignal) => Promise<unknown>} work
 */
export async function run(text, work) {
  state.busy?.cancel();
  const controller = new AbortController(), { revision } = state;
  const busy = { text, cancel: () => controller.abort() };
  [state.busy, state.faults, refusedForKey] = [busy, [], null];
  changed();
  try {
    await work(controller.signal);
  } catch (error) {
    if (controller.signal.aborted) return;
    const { faults, sent } = error instanceof Refusal ? error : { faults: [{ pointer: "", code: "", message: error.message }], sent: {} };
    // After an edit, a pointer may lead to another element.
    const isCurrent = revision === state.revision;
    state.faults = faults.map((fault) => locate(isCurrent ? fault : { ...fault, pointer: "" }, state.house.request, sent));
    Object.assign(state.view, state.faults[0].view);
    if (faults[0].code === "unauthorized") refusedForKey = () => run(text, work);
  } finally {
    if (state.busy === busy) state.busy = null;
    changed();
  }
}

/** Repeats the work that lacked the API key. */
export const retry = () => refusedForKey?.();
