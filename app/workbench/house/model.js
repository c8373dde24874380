// A house that comes from an IFC model: reading it, and what /ifc/check is sent.
import { base64Of } from "../files.js";
import { language, t } from "../language.js";
import { bodyOf, post } from "../service.js";
import { documentOf, emptyHouse, membersOf, newKey, same } from "./document.js";
import { addModel, changed, currentModel, look, replaceHouse, state } from "./state.js";
import { run } from "./work.js";

// What the site panel says goes into the project, and is no edit of the draft.
const SITE = ["wind", "snow", "base_height_mm"], HEADING = ["label", "project"];
const reading = () => t("Reading the model …", "Das Modell wird gelesen …");

const only = (object, keep) => Object.fromEntries(Object.entries(object).filter(([name]) => keep(name)));
const statedIn = (request, names = [...SITE, ...HEADING]) => only(request, (name) => names.includes(name));
const lessStated = (object) => only(object, (name) => ![...SITE, ...HEADING, "site"].includes(name));

/** The contract's example, without its site. */
const exampleProject = () => lessStated(structuredClone(Object.values(bodyOf("/ifc/check").examples)[0].value.project));

/** Without a draft, the plan stays empty and the notes say why. */
const draftOf = (model) => structuredClone(model.reading?.draft) ?? emptyHouse().request;

const isEdited = (house, model) => !same(lessStated(house.request), lessStated(draftOf(model)));

async function read({ name, base64 }, project, signal) {
  const response = await post("/ifc/read?translate=de", { model_base64: base64, project }, signal);
  const key = newKey();
  await addModel(key, { name, base64, project, reading: await response.json() });
  return key;
}

function showDraft(key, project, site) {
  const request = { ...draftOf(state.models.get(key)), ...site };
  replaceHouse(documentOf(request, { model: { key, project, settled: [] } }));
  look({ storey: 0, attic: false, selected: "", tool: "select", tab: "model" });
}

/** @param {File} file */
export function openModel(file) {
  return run(reading, async (signal) => {
    const model = { name: file.name, base64: await base64Of(file) }, project = exampleProject();
    try {
      showDraft(await read(model, project, signal), project, {});
    } catch (error) {
      // The project names the building, so the model must be at hand for a second reading.
      if (error.faults?.[0].code === "ifc_several_buildings") {
        const key = newKey();
        await addModel(key, { ...model, project });
        showDraft(key, { building: "", ...project }, {});
      }
      throw error;
    }
  });
}

/** Drafts the house afresh, with the project as it is now. The site stays. */
export function readAgain() {
  const { model, request } = state.house;
  return run(reading, async (signal) => showDraft(await read(currentModel(), model.project, signal), model.project, statedIn(request)));
}

/** Whether the project has changed since the model was read with it. */
export const needsReading = () => Boolean(currentModel()) && !same(state.house.model.project, lessStated(currentModel().project));

/**
 * A draft depends on the site: outer walls that stand back from the outline get their wind from it. So the model is
 * read with the site before it is proved, and an edited draft takes over those pressures.
 * @returns {Promise<import("./document.js").HouseDocument>} the house to prove
 */
export async function withSite(house, signal) {
  const model = state.models.get(house.model.key);
  const project = { ...house.model.project, ...statedIn(house.request, HEADING), site: statedIn(house.request, SITE) };
  if (same(project, model.project)) return house;
  const key = await read(model, project, signal), draft = draftOf(state.models.get(key));
  const request = structuredClone(isEdited(house, model) ? house.request : { ...lessStated(draft), ...statedIn(house.request) });
  const pressures = (source) => new Map(membersOf(source).map(({ member }) => [member.id, member.face_pressure_kn_per_m2]));
  const [before, after] = [pressures(draftOf(model)), pressures(draft)];
  for (const { member } of membersOf(request)) {
    if (after.get(member.id) && member.face_pressure_kn_per_m2 === before.get(member.id)) member.face_pressure_kn_per_m2 = after.get(member.id);
  }
  const sited = { ...house, request, model: { ...house.model, key } };
  if (state.house === house) state.house = sited;
  changed();
  return sited;
}

/** The request for /ifc/check, less the model. `built` is the house with its build-ups, where it is only to be checked. */
export function checkRequest(house, built) {
  const model = state.models.get(house.model.key);
  let draft = isEdited(house, model) ? house.request : undefined;
  // A draft must have a frame. No wall names this one, so all stay as they are.
  if (built) draft = { ...built, stock: house.request.stock, frames: [{ ...house.request.frames[0], name: newKey() }] };
  const open = new Set(model.reading.notes.filter((note) => note.kind === "missing").map((note) => note.id));
  return { project: model.project, draft, settled: house.model.settled.filter((id) => open.has(id)) };
}

/** @param {("report" | "model" | "bcf")[]} files */
export async function checkModel(model, request, files, signal) {
  const path = `/ifc/check?detail=summary&translate=de&lang=${language}`;
  return (await post(path, { ...request, model_base64: model.base64, files }, signal)).json();
}

/** The notes on what the draft lacks that the engineer has not settled. The site is asked for elsewhere. */
export const openPoints = () =>
  (currentModel()?.reading?.notes ?? []).filter(({ id, kind }) => kind === "missing" && !id.startsWith("site/") && !state.house.model.settled.includes(id));
