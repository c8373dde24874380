// Labelled fields that edit one value of the house, named by its JSON pointer.
import { button, element } from "../dom.js";
import { worded } from "../faults.js";
import { choiceName } from "../forms/names.js";
import { t } from "../language.js";
import { inField, typedNumber } from "../numbers.js";
import { schemas } from "../service.js";
import { areaLoad, setAt, valueAt } from "./document.js";
import { edit, state } from "./state.js";

/**
 * @typedef {object} Options
 * @property {unknown} [value] what to show, in place of the value at the pointer
 * @property {(request: object, value: any, house: object) => void} [set] in place of setting that value
 * @property {string} [placeholder] what an empty field means
 * @property {string} [label] its name, where it has no visible one
 */

export const fieldId = (pointer) => `house:${pointer}`;
const current = (pointer, options) => ("value" in options ? options.value : valueAt(state.house.request, pointer));
const faultsAt = (pointer) => state.faults.filter((fault) => fault.pointer === pointer);

function commit(pointer, options, value, gesture) {
  const set = options.set ?? ((request) => setAt(request, pointer, value));
  edit((request, house) => set(request, value, house), gesture);
}

const common = (pointer, { label }) => ({
  id: fieldId(pointer),
  "aria-label": label,
  ...(faultsAt(pointer).length && { "aria-invalid": "true", "aria-describedby": "house-faults" }),
});

function input(pointer, options, read, attributes) {
  const oninput = ({ target }) => {
    // The field keeps the text as it is typed, such as "1." on the way to "1.5".
    target.isTyping = true;
    commit(pointer, options, target.value.trim() === "" ? undefined : read(target.value), pointer);
  };
  const node = element("input", { ...common(pointer, options), ...attributes, placeholder: options.placeholder, autocomplete: "off", oninput, onblur: ({ target }) => (target.isTyping = false) });
  return Object.assign(node, { value: inField(current(pointer, options)) });
}

/** @type {(pointer: string, options?: Options) => HTMLElement} */
export const numberInput = (pointer, options = {}) => input(pointer, options, (text) => typedNumber(text.trim()), { inputmode: "decimal" });

/** @param {[unknown, string][]} choices each value with its name */
export function select(pointer, choices, options = {}) {
  const value = current(pointer, options), isListed = choices.some(([each]) => String(each) === String(value));
  const all = isListed ? choices : [[value, value === undefined ? t("choose …", "wählen …") : String(value)], ...choices];
  const onchange = ({ target }) => commit(pointer, options, all[target.selectedIndex][0], pointer);
  const node = element("select", { ...common(pointer, options), onchange }, all.map(([each, name]) => element("option", { value: String(each ?? "") }, name)));
  return Object.assign(node, { value: String(value ?? "") });
}

function row(pointer, label, control, unit) {
  const errors = faultsAt(pointer).map((fault) => element("p", { class: "error" }, worded(fault)));
  return element("div", { id: `row:${pointer}`, class: "field" }, element("label", { for: control.id }, label), control, element("span", { class: "unit" }, unit), errors);
}

export const numberField = (pointer, label, unit, options) => row(pointer, label, numberInput(pointer, options), unit);
export const textField = (pointer, label, options = {}) => row(pointer, label, input(pointer, options, String, { list: options.list }));
export const choiceField = (pointer, label, choices, options) => row(pointer, label, select(pointer, choices, options));

/** The values of one of the contract's enums, with their names. */
export const choicesOf = (component) => schemas[component].enum.map((value) => [value, choiceName(value)]);

export function checkField(pointer, label, options = {}) {
  const box = element("input", { ...common(pointer, options), type: "checkbox", onchange: ({ target }) => commit(pointer, options, target.checked) });
  box.checked = String(current(pointer, options)).toLowerCase() === "true";
  return element("label", { class: "check" }, box, label);
}

/** A button that edits the house. If that removes it, the focus goes to its panel. */
export const action = (text, change, attributes = {}) => button(text, () => edit(change), { class: "small", ...attributes });

export const remover = (name, change) => action("✕", change, { "aria-label": t(`Remove ${name}`, `${name} entfernen`), title: t("Remove", "Entfernen") });

export const section = (title, ...content) => element("fieldset", {}, element("legend", {}, title), content);

/** A table of inputs. Each cell's input has its own `label`. */
export const inputTable = (heads, rows) => rows.length > 0 && element("table", { class: "inputs" },
  element("thead", {}, element("tr", {}, heads.map((head) => element(head ? "th" : "td", { scope: head && "col" }, head)))),
  element("tbody", {}, rows.map((cells) => element("tr", {}, cells.map((cell) => element("td", {}, cell))))));

/** Plan points, each with a name and a pointer. */
export const pointTable = (points) => inputTable(["", "x [mm]", "y [mm]", ""], points.map(([name, pointer, extra]) =>
  [name, numberInput(`${pointer}/x_mm`, { label: `${name} x` }), numberInput(`${pointer}/y_mm`, { label: `${name} y` }), extra]));

export function areaLoads(pointer) {
  const rows = (valueAt(state.house.request, pointer) ?? []).map((_, index) => {
    const name = `${t("load", "Last")} ${index + 1}`, here = `${pointer}/${index}`;
    return [
      select(`${here}/category`, choicesOf("Category").filter(([value]) => value !== "wind"), { label: `${name}: ${t("category", "Kategorie")}` }),
      numberInput(`${here}/load_kn_per_m2`, { label: `${name}, kN/m²` }),
      remover(name, (request) => setAt(request, here, undefined)),
    ];
  });
  const add = (request) => setAt(request, pointer, [...(valueAt(request, pointer) ?? []), areaLoad("imposed_a", undefined)]);
  return [inputTable([t("Load", "Last"), "kN/m²", ""], rows), action(t("Add load", "Last hinzufügen"), add, { id: `add:${pointer}` })];
}

/** The openings of a wall or a gable. `remove` gets the request and the index. */
export function openingTable(pointer, remove) {
  const columns = { x_mm: t("From start", "Ab Anfang"), width_mm: t("Width", "Breite"), sill_mm: t("Sill", "Brüstung"), height_mm: t("Height", "Höhe") };
  const rows = (valueAt(state.house.request, pointer) ?? []).map((_, index) => {
    const name = `${t("opening", "Öffnung")} ${index + 1}`;
    const cell = ([field, head]) => numberInput(`${pointer}/${index}/${field}`, { label: `${name}: ${head}, mm`, placeholder: field === "sill_mm" ? "0" : undefined });
    return [String(index + 1), ...Object.entries(columns).map(cell), remover(name, (request) => remove(request, index))];
  });
  return inputTable(["", ...Object.values(columns), ""], rows);
}
