// The files of a result. Each is made for the house that the result proves.
import { decodedFile, jsonFile, save } from "../files.js";
import { language, t } from "../language.js";
import { post } from "../service.js";
import { checkModel, openPoints } from "./model.js";
import { currentModel, freshResult, state } from "./state.js";
import { run } from "./work.js";

const writing = () => t("Writing the file …", "Die Datei wird erstellt …");

/** After the model or the label, in letters that every file system takes. */
export function fileName(ending) {
  const stem = currentModel()?.name.replace(/\.[^.]*$/, "") ?? String(state.house.request.label ?? "");
  return (stem.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || t("house", "Haus")) + ending;
}

/** @type {(path: string, request: object, format: string, name: string) => Promise<void>} */
export const saveReport = (path, request, format, name) =>
  run(writing, async (signal) => save(name, await (await post(`${path}/report?format=${format}&lang=${language}`, request, signal)).blob()));

function saveOfHouse({ kind, proved }, format) {
  const [path, request] = kind === "size" ? ["/building/design", state.house.request] : ["/building", proved];
  return saveReport(path, request, format, fileName(`.${format}`));
}

/** Every call sizes the house again, so one call fetches the model and the BCF file together. */
function saveOfModel({ ifc }, file, ending) {
  const [model, name, key] = [currentModel(), fileName(ending), (each) => `${each} ${language}`];
  return run(writing, async (signal) => {
    if (!ifc.files[key(file)]) {
      const wanted = file === "report" ? [file] : ["model", "bcf"], keys = wanted.map(key);
      const answer = await checkModel(model, ifc.request, wanted, signal);
      wanted.forEach((each, index) => (ifc.files[keys[index]] = answer[`${each}_base64`]));
    }
    save(name, decodedFile(ifc.files[key(file)]));
  });
}

/** @returns {{id: string, title: string, start?: () => unknown, withheld?: string}[]} those without `start` are not to be had now */
export function downloads() {
  const result = freshResult(), proved = result?.proved && result;
  // The workbook and the request know nothing of the model, and would pass without the parts that the draft lacks.
  const withheld = proved && openPoints().length > 0 &&
    t("The workbook and the sized house are offered once the model's open points are settled.", "Arbeitsmappe und bemessenes Haus gibt es, sobald die offenen Punkte des Modells geklärt sind.");
  const whole = !withheld && proved;
  return [
    { id: "pdf", title: "PDF", start: proved && (() => (result.ifc ? saveOfModel(result, "report", ".pdf") : saveOfHouse(result, "pdf"))) },
    { id: "xlsx", title: t("Workbook", "Arbeitsmappe"), withheld, start: whole && (() => saveOfHouse(result, "xlsx")) },
    { id: "built", title: t("Sized house", "Bemessenes Haus"), start: whole && (() => save(fileName(t("-sized.json", "-bemessen.json")), jsonFile(result.proved))) },
    ...(state.house.model ? [
      { id: "ifc", title: t("IFC model", "IFC-Modell"), start: result && (() => saveOfModel(result, "model", "-tafelwerk.ifc")) },
      { id: "bcf", title: "BCF", start: result && (() => saveOfModel(result, "bcf", ".bcf")) },
    ] : []),
  ];
}
