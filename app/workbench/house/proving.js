// "Check" and "Size".
import { language, t } from "../language.js";
import { Refusal, post } from "../service.js";
import { asBuilt, release } from "./choices.js";
import { valueAt } from "./document.js";
import { checkModel, checkRequest, needsReading, withSite } from "./model.js";
import { currentChoices, edit, setResult, state, subjectOf } from "./state.js";
import { run } from "./work.js";

const QUERY = "?detail=summary&translate=de";

/** What the page can tell is lacking before it asks the service. */
function requireInput(house) {
  const { request } = house, faults = [];
  const lack = (pointer, message) => faults.push({ pointer, code: "", message });
  const need = (pointer, name) => valueAt(request, pointer) === undefined && lack(pointer, t(`${name} is missing.`, `${name} fehlt.`));
  if (house.model && !state.models.get(house.model.key)) lack("", t("The model is no longer stored. Open it again.", "Das Modell ist nicht mehr gespeichert. Öffnen Sie es erneut."));
  else if (needsReading()) lack("/model", t("The project has changed. Read the model again.", "Das Projekt wurde geändert. Lesen Sie das Modell neu ein."));
  if (!house.model && !request.storeys[0].walls.length) lack("", t("Draw the walls first.", "Zeichnen Sie zuerst die Wände."));
  if (!Object.keys(request.wind ?? {}).length) need("/wind/zone", t("The wind zone", "Die Windzone"));
  // The service reads no snow and no base as none. For a house that was drawn here, that would be a default in its favour.
  if (house.asksForSite || house.model) {
    if (request.snow?.s_k_kn_per_m2 === undefined) need("/snow/zone", t("The snow zone", "Die Schneezone"));
    need("/base_height_mm", t("The base height", "Die Sockelhöhe"));
  }
  if (faults.length) throw new Refusal(faults, {});
}

const ofSizing = (answer) => ({ answer, proved: answer.results.request, building: answer.results.building });

async function proveModel(house, built, signal) {
  const request = checkRequest(house, built);
  const { design, reading, translations, report_base64, ...rest } = await checkModel(state.models.get(house.model.key), request, ["report"], signal);
  const ifc = { request, causes: rest.causes, translations, files: { [`report ${language}`]: report_base64 } };
  return { verdict: rest.verdict, ifc, ...(design && ofSizing({ translations, ...design })) };
}

async function proveRequest(house, built, signal) {
  const answer = await (await post(`${built ? "/building" : "/building/design"}${QUERY}`, built ?? house.request, signal)).json();
  return { verdict: answer.verdict, ...(built ? { answer, proved: built, building: answer.results } : ofSizing(answer)) };
}

/** @param {"check" | "size"} kind */
async function prove(kind, signal) {
  requireInput(state.house);
  const choices = currentChoices();
  const house = state.house.model ? await withSite(state.house, signal) : state.house;
  const built = kind === "check" ? asBuilt(house.request, choices) : undefined;
  if (built === null) {
    const message = t("Some walls have a frame but no sheathing yet. Size the house first.", "Einige Wände haben einen Rahmen, aber noch keine Beplankung. Bemessen Sie das Haus zuerst.");
    throw new Refusal([{ pointer: "", code: "", message }], {});
  }
  const found = await (house.model ? proveModel : proveRequest)(house, built, signal);
  const chosen = kind === "size" && found.proved ? { house: house.id, brief: house.request, sized: found.proved } : undefined;
  setResult({ ...found, kind, house: house.id, subject: subjectOf(house) }, chosen);
  if (state.house === house && state.view.tab !== "element") state.view.tab = "result";
}

/** Proves the house as it stands, with what the last sizing chose. */
export const check = () => run(() => t("Checking …", "Nachweis läuft …"), (signal) => prove("check", signal));

/** A house without frames is first released for sizing, as a step that can be undone. */
export function size() {
  if (!state.house.request.frames) edit(release);
  return run(() => t("Sizing …", "Bemessung läuft …"), (signal) => prove("size", signal));
}
