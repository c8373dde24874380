// The 3D view: a parallel projection that is turned by mouse, touch or keyboard.
import { announce, byId } from "../dom.js";
import { t } from "../language.js";
import { membersOf } from "./document.js";
import { bounds, distance, minus, plus, turned } from "./geometry.js";
import { ARROWS } from "./plan-input.js";
import { nearestFaces, normalOf } from "./raster.js";
import { GRADES, ratingOf } from "./ratings.js";
import { facesOf } from "./solids.js";
import { freshResult, look, state } from "./state.js";
import { onGrid } from "./viewport.js";

const HOME = { turn: -30, tilt: 25, zoom: 1 };
const COLOURS = { floor: "#e9e4da", roof: "#a9968a", faulty: "#ff2d95" };
const SELECTED = [11, 61, 145];
const LIGHT = { x: -0.35, y: -0.6, z: 0.72 };
const canvas = byId("spatial"), camera = { ...HOME };
let picture = null, drag = null, frame = 0;

const radians = (degrees) => (degrees * Math.PI) / 180;
const channels = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** Fits the sphere round the house, so that its size stays while it turns. */
function projection(faces, width, height) {
  const corners = faces.flatMap(({ rings }) => rings[0]), { low, high } = bounds(corners.map(onGrid));
  const top = corners.reduce((most, { z }) => Math.max(most, z), 0), centre = plus(low, minus(high, low), 0.5);
  const scale = camera.zoom * Math.min((0.96 * width) / (distance(low, high) || 1), (1.12 * height) / (Math.hypot(distance(low, high), top) || 1));
  const [sin, cos] = [Math.sin(radians(camera.tilt)), Math.cos(radians(camera.tilt))];
  return (corner) => {
    const { x, y } = turned(minus(onGrid(corner), centre), radians(camera.turn)), z = corner.z - top / 2;
    return { x: width / 2 + scale * x, y: height / 2 - scale * (z * cos + y * sin), z: scale * (z * sin - y * cos) };
  };
}

function appearance(face, rings) {
  const { grade } = ratingOf(face.id), normal = normalOf(rings[0]);
  const isFaulty = state.faults.some(({ members }) => members.includes(face.pointer));
  const colour = COLOURS[isFaulty ? "faulty" : face.kind] ?? GRADES[grade].colour;
  const light = 0.72 + 0.3 * Math.max(0, normal.x * LIGHT.x + normal.y * LIGHT.y + normal.z * LIGHT.z);
  return { rgb: channels(colour).map((value) => value * light), isHatched: isFaulty || grade === "fail", isDotted: grade === "incomplete", isSelected: face.pointer === state.view.selected };
}

function paint(seen, looks, width, height) {
  const image = new ImageData(width, height), { data } = image, rim = [5, -5, 5 * width, -5 * width];
  for (let pixel = 0; pixel < seen.length - width; pixel += 1) {
    const face = seen[pixel], isEdge = face !== seen[pixel + 1] || face !== seen[pixel + width];
    if (face < 0 && !isEdge) continue;
    const { rgb, isHatched, isDotted, isSelected } = looks[Math.max(face, 0)], x = pixel % width, y = (pixel - x) / width;
    const isRim = isSelected && face >= 0 && rim.some((step) => !looks[seen[pixel + step]]?.isSelected);
    const shade = isEdge ? 0.35 : (isHatched && (x + y) % 14 < 4) || (isDotted && x % 10 < 3 && y % 10 < 3) ? 0.55 : 1;
    for (let channel = 0; channel < 3; channel += 1) data[4 * pixel + channel] = isRim ? SELECTED[channel] : rgb[channel] * shade;
    data[4 * pixel + 3] = 255;
  }
  return image;
}

function faceAt({ x, y }) {
  const { faces, seen } = picture;
  return x >= 0 && x < canvas.width ? faces[seen[Math.round(y) * canvas.width + Math.floor(x)]] : undefined;
}

/** Each member's η, where its middle can be seen. */
function write(context, faces, project, density) {
  Object.assign(context, { font: `600 ${12 * density}px system-ui, sans-serif`, textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  Object.assign(context, { lineWidth: 3 * density, strokeStyle: "#fff", fillStyle: "#1c2733" });
  for (const { id, middle } of new Map(faces.filter((face) => face.id).map((face) => [face.id, face])).values()) {
    const at = project(middle);
    if (faceAt(at)?.id !== id) continue;
    context.strokeText(ratingOf(id).label, at.x, at.y);
    context.fillText(ratingOf(id).label, at.x, at.y);
  }
}

function draw() {
  const { whole, attic, storey } = state.view, density = drag ? 1 : 2;
  const [width, height] = [byId("sheet").clientWidth * density, byId("sheet").clientHeight * density];
  const faces = facesOf(state.house.request, freshResult()?.building, whole || attic ? Infinity : storey, whole);
  Object.assign(canvas, { width, height });
  picture = { faces, seen: [], density };
  if (!faces.length || !width || !height) return;
  const project = projection(faces, width, height), flat = faces.map(({ rings }) => rings.map((ring) => ring.map(project)));
  const context = canvas.getContext("2d");
  picture.seen = nearestFaces(flat, width, height);
  context.putImageData(paint(picture.seen, faces.map((face, index) => appearance(face, flat[index])), width, height), 0, 0);
  write(context, faces, project, density);
}

export function drawSpatial() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(draw);
}

function turn({ x, y }) {
  camera.turn = (camera.turn + x) % 360;
  camera.tilt = Math.min(Math.max(camera.tilt + y, 0), 90);
  drawSpatial();
}

/** Without a factor, back to the first view. */
export function zoomSpatial(factor) {
  Object.assign(camera, factor ? { zoom: Math.min(Math.max(camera.zoom * factor, 0.4), 6) } : HOME);
  drawSpatial();
}

function pick({ offsetX, offsetY }) {
  const selected = faceAt({ x: offsetX * picture.density, y: offsetY * picture.density })?.pointer ?? "";
  const storey = membersOf(state.house.request).find(({ pointer }) => pointer === selected)?.storey;
  look({ selected, ...(selected && { tab: "element" }), ...(selected && state.view.whole && { storey: storey ?? state.view.storey, attic: storey === undefined }) });
}

function key(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key], zooms = { "+": 1.25, "-": 0.8, 0: 0 };
  if (arrow) turn({ x: 15 * arrow.x, y: 10 * arrow.y });
  else if (event.key in zooms) zoomSpatial(zooms[event.key]);
  else return;
  event.preventDefault();
  announce(t(`Turned ${Math.round(camera.turn)}°, seen from ${Math.round(camera.tilt)}° above`, `Um ${Math.round(camera.turn)}° gedreht, Blick ${Math.round(camera.tilt)}° von oben`));
}

export function listenToSpatial() {
  canvas.onkeydown = key;
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    drag = { x: event.clientX, y: event.clientY, isClick: true };
  };
  canvas.onpointermove = ({ clientX: x, clientY: y }) => {
    if (!drag || (drag.isClick && distance(drag, { x, y }) < 4)) return;
    turn({ x: (x - drag.x) / 2, y: (y - drag.y) / 3 });
    drag = { x, y };
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    if (drag?.isClick && event.type === "pointerup") pick(event);
    drag = null;
    drawSpatial();
  };
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoomSpatial(event.deltaY < 0 ? 1.15 : 1 / 1.15);
  }, { passive: false });
}
