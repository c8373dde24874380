// The house page: draws everything from the state, whenever that changes.
import { byId, update } from "../dom.js";
import { jsonFile, save } from "../files.js";
import { fileName } from "./downloads.js";
import { legend } from "./legend.js";
import { listenToPlan } from "./plan-input.js";
import { drawPlan } from "./plan.js";
import { showSide } from "./side.js";
import { drawSpatial, listenToSpatial } from "./spatial.js";
import { onChange, redo, restore, state, undo } from "./state.js";
import { drawingTools, houseActions, sheetControls } from "./toolbars.js";
import { sketch } from "./tools.js";

export { openModel } from "./model.js";
export { openRequest as open } from "./toolbars.js";
export { retry } from "./work.js";

const isShown = () => !byId("house-page").hidden;
const draw = () => isShown() && (state.view.spatial ? drawSpatial() : drawPlan());

export function show() {
  if (!isShown()) return;
  update(byId("house-actions"), houseActions());
  update(byId("drawing-tools"), drawingTools());
  update(byId("sheet-controls"), sheetControls());
  update(byId("legend"), legend());
  byId("plan").toggleAttribute("hidden", state.view.spatial);
  byId("spatial").hidden = !state.view.spatial;
  showSide();
  draw();
}

export const saveRequest = () => save(fileName(".json"), jsonFile(state.house.request));

/** In a text field, these keys stay the field's own. */
function undoByKey(event) {
  const letter = event.key?.toLowerCase();
  if (!isShown() || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(letter) || event.target.matches("input:not([type=checkbox])")) return;
  event.preventDefault();
  sketch.points = [];
  (letter === "y" || event.shiftKey ? redo : undo)();
}

await restore();
onChange(show);
listenToPlan();
listenToSpatial();
addEventListener("keydown", undoByKey);
new ResizeObserver(draw).observe(byId("sheet"));
