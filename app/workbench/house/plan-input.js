// Mouse, touch and keyboard on the plan.
import { announce, byId } from "../dom.js";
import { fixed } from "../numbers.js";
import { valueAt } from "./document.js";
import { moveEnd, moveMember } from "./edits.js";
import { Line, distance, minus, plus, turned } from "./geometry.js";
import { drawPlan } from "./plan.js";
import { edit, look, selectedMember, state } from "./state.js";
import { TOOLS, chooseTool, removeSelected, setPoint, sketch } from "./tools.js";
import { fit, fromPixels, offGrid, onGrid, pan, snapped, stepped, toPixels, viewport, zoom } from "./viewport.js";

export const ARROWS = { ArrowLeft: { x: -1, y: 0 }, ArrowRight: { x: 1, y: 0 }, ArrowUp: { x: 0, y: 1 }, ArrowDown: { x: 0, y: -1 } };
const DRAG_PIXELS = 4;
const plan = byId("plan");
let drag = null;

const isDrawing = () => state.view.tool !== "select";
const select = (selected) => look({ selected, ...(selected && { tab: "element" }) });

function pixelOf({ clientX, clientY }) {
  const { left, top } = plan.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

function press(event) {
  if (event.button > 1) return;
  const { end } = event.target.dataset, isPicking = event.button === 0 && !isDrawing();
  const pointer = isPicking && (end ? state.view.selected : event.target.closest("[data-member]")?.dataset.member);
  drag = { from: pixelOf(event), last: pixelOf(event), pointer, end, house: state.house, isClick: event.button === 0 };
  // A mouse draws by dragging too. A finger needs the drag to pan.
  drag.draws = event.button === 0 && event.pointerType === "mouse" && isDrawing();
  plan.setPointerCapture(event.pointerId);
  if (pointer) select(pointer);
}

/** Each step starts from the house as it was at the press, so a drag is one edit. */
function dragMember(pixel) {
  const { pointer, end, from, house } = drag, point = fromPixels(pixel);
  const shift = turned(stepped(minus(onGrid(point), onGrid(fromPixels(from)))), house.grid.angle);
  const target = end && snapped(point, pointer);
  edit((request) => (end ? moveEnd(valueAt(request, pointer), end, target) : moveMember(request, pointer, shift)), drag, house);
}

function move(event) {
  const pixel = pixelOf(event);
  const isDragged = drag && (!drag.isClick || distance(pixel, drag.from) > DRAG_PIXELS);
  if (isDragged && drag.draws) {
    if (!sketch.points.length && state.view.tool !== "posts") sketch.points = [snapped(fromPixels(drag.from))];
    sketch.cursor = snapped(fromPixels(pixel));
  } else if (isDragged) {
    drag.isClick = false;
    if (drag.pointer && !state.view.attic) return dragMember(pixel);
    pan(minus(pixel, drag.last));
    drag.last = pixel;
  } else if (isDrawing()) {
    sketch.cursor = snapped(fromPixels(pixel));
  } else {
    return;
  }
  drawPlan();
}

function release(event) {
  const { isClick, pointer } = drag ?? {};
  drag = null;
  if (!isClick) return;
  if (isDrawing()) setPoint((sketch.cursor = snapped(fromPixels(pixelOf(event)))));
  else if (!pointer) select("");
  drawPlan();
}

function announcePlace(point) {
  const { x, y } = onGrid(point);
  announce(`x ${fixed(x / 1000, 3)} m, y ${fixed(y / 1000, 3)} m`);
}

function moveCursor(shift) {
  sketch.cursor = plus(sketch.cursor ?? offGrid({ x: 0, y: 0 }), shift);
  const pixel = toPixels(sketch.cursor), inside = (value, size) => Math.min(Math.max(value, 30), size - 30) - value;
  const outside = { x: inside(pixel.x, viewport.width), y: inside(pixel.y, viewport.height) };
  if (outside.x || outside.y) pan(outside);
  announcePlace(sketch.cursor);
}

function arrow(direction, isLong, focused) {
  const shift = turned(plus({ x: 0, y: 0 }, direction, isLong ? 1000 : state.view.grid), state.house.grid.angle);
  if (isDrawing()) return moveCursor(shift);
  if (focused && focused !== state.view.selected) select(focused);
  if (!selectedMember() || state.view.attic) return pan({ x: -40 * direction.x, y: 40 * direction.y });
  edit((request) => moveMember(request, state.view.selected, shift));
  announcePlace(Line.of(selectedMember().member).start);
}

function escape() {
  if (sketch.points.length) sketch.points = [];
  else if (isDrawing()) chooseTool("select");
  else select("");
}

function key(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const focused = event.target.dataset.member;
  const confirm = () => (isDrawing() ? setPoint((sketch.cursor ??= offGrid({ x: 0, y: 0 }))) : focused && select(focused));
  const remove = () => {
    if (focused) state.view.selected = focused;
    plan.focus();
    removeSelected();
  };
  const tool = Object.keys(TOOLS).find((name) => TOOLS[name].key === event.key);
  const actions = { Enter: confirm, " ": confirm, Escape: escape, Delete: remove, Backspace: remove, "+": () => zoom(1.25), "-": () => zoom(0.8), 0: fit };
  if (tool) chooseTool(tool);
  else if (event.key in ARROWS) arrow(ARROWS[event.key], event.shiftKey, focused);
  else if (event.key in actions) actions[event.key]();
  else return;
  event.preventDefault();
  drawPlan();
}

function wheel(event) {
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, pixelOf(event));
  drawPlan();
}

export function listenToPlan() {
  Object.assign(plan, { onpointerdown: press, onpointermove: move, onpointerup: release, onpointercancel: () => (drag = null), onkeydown: key });
  plan.addEventListener("wheel", wheel, { passive: false });
}
