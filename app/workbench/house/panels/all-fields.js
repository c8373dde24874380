// The form that is built from the contract, for whatever the short forms leave out: the request, or a model's project.
import { byId } from "../../dom.js";
import { Form } from "../../forms/form.js";
import { language } from "../../language.js";
import { bodyOf, schemas } from "../../service.js";
import { edit, look, state } from "../state.js";

const root = byId("all-fields");
const form = new Form(root, takeOver);
let shown = {};

function takeOver() {
  const value = structuredClone(form.request), isProject = state.view.tab === "model";
  const field = document.activeElement.name;
  shown.isEditing = true;
  edit((request, house) => {
    if (isProject) return (house.model.project = value);
    // Whoever types an outline or a roof's corner no longer wants it derived.
    if (/outline|corner/.test(field ?? "") && !/floor/.test(field)) house.follows = false;
    house.request = value;
  }, field ? `${isProject ? "/model/project" : ""}${field}` : undefined);
  shown.isEditing = false;
}

/** The site and the title block have their own panel. */
function projectSchema() {
  const { site, label, project, ...properties } = schemas.IfcProject.properties;
  return { ...schemas.IfcProject, properties };
}

/** It is rebuilt only when the house was changed elsewhere, so that typing in it is not disturbed. */
export function showAllFields() {
  const { house, view: { tab }, faults } = state, prefix = tab === "model" ? "/model/project" : "";
  if (!["fields", "model"].includes(tab)) {
    shown = {};
    return root.replaceChildren();
  }
  if (!shown.isEditing && (shown.house !== house || shown.tab !== tab || shown.language !== language)) {
    if (prefix) form.show(projectSchema(), structuredClone(house.model.project));
    else form.show(bodyOf(house.request.frames ? "/building/design" : "/building").schema, structuredClone(house.request));
    if (shown.tab !== tab) root.querySelectorAll(":scope > div > details").forEach((group) => (group.open = false));
    shown.faults = null;
  }
  if (shown.faults !== faults) form.showErrors(faults.filter(({ pointer }) => pointer.startsWith(`${prefix}/`)).map((fault) => ({ ...fault, pointer: fault.pointer.slice(prefix.length) })));
  Object.assign(shown, { house, tab, language, faults });
}

export const nearestField = (pointer) => form.nearest(pointer.replace(/^\/model\/project/, ""))?.querySelector("input, select, button");

/** Opens the form at a part of the request. */
export function revealField(pointer) {
  look({ tab: "fields" });
  const place = form.nearest(pointer);
  for (let node = place; node !== root; node = node.parentElement) if (node.matches("details")) node.open = true;
  place.scrollIntoView();
  place.querySelector("summary, input, select, button").focus();
}
