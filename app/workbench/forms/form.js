// Builds the form for a request from its OpenAPI schema, and edits the request in place.
import { button, element } from "../dom.js";
import { worded } from "../faults.js";
import { language, t } from "../language.js";
import { inField, typedNumber } from "../numbers.js";
import { schemas } from "../service.js";
import { choiceName, labelled } from "./names.js";

export class Form {
  /** @type {(root: HTMLElement, onChange: () => void) => Form} */
  constructor(root, onChange) {
    Object.assign(this, { root, onChange, toggled: new Map() });
  }

  show(schema, request) {
    if (request !== this.request) this.toggled.clear();
    Object.assign(this, { schema, request });
    this.root.replaceChildren(element("div", { "data-pointer": "" }, this.members(this.resolve(schema), request, "")));
  }

  /** Puts each message at its field, or at the nearest group that the form shows. */
  showErrors(errors) {
    this.root.querySelectorAll(".error").forEach((node) => node.remove());
    this.root.querySelectorAll("[aria-invalid]").forEach((node) => node.removeAttribute("aria-invalid"));
    for (const fault of errors) {
      const place = this.nearest(fault.pointer);
      if (!place) continue;
      const note = element("p", { class: "error" }, worded(fault));
      if (place.matches("details")) place.firstChild.after(note);
      else place.append(note);
      if (place.matches(".field")) place.querySelector("input, select")?.setAttribute("aria-invalid", "true");
      for (let node = place; node; node = node.parentElement) if (node.matches("details")) node.open = true;
    }
  }

  nearest(pointer) {
    const found = this.root.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`);
    return found ?? (pointer ? this.nearest(pointer.slice(0, pointer.lastIndexOf("/"))) : null);
  }

  resolve(schema) {
    return schema.$ref ? { ...schemas[schema.$ref.split("/").pop()], ...schema } : schema;
  }

  /** The button that was pressed is gone afterwards, so the focus goes to what is nearest to it. */
  rebuild() {
    const pointer = document.activeElement.closest("[data-pointer]")?.dataset.pointer ?? "";
    this.show(this.schema, this.request);
    this.nearest(pointer)?.querySelector("summary, input, select, button")?.focus();
    this.onChange();
  }

  members(schema, object, pointer) {
    const used = [], unused = [];
    // In the request's own order, then the schema's.
    for (const name of new Set([...Object.keys(object), ...Object.keys(schema.properties)])) {
      if (!Object.hasOwn(schema.properties, name)) continue;
      const property = schema.properties[name];
      const required = schema.required?.includes(name) ?? false;
      const node = this.member(this.resolve(property), object, name, labelled(name), `${pointer}/${name}`, required);
      (required || object[name] != null ? used : unused).push(node);
    }
    // Pasted JSON may hold names that the schema lacks; they must be removable here.
    for (const name of Object.keys(object).filter((key) => !Object.hasOwn(schema.properties, key))) {
      used.push(element("div", { class: "field", "data-pointer": `${pointer}/${name}` }, name, this.remover(object, name, name)));
    }
    used.sort((a, b) => a.matches("details") - b.matches("details"));
    return unused.length ? [...used, this.group(`${t("More", "Weitere")} (${unused.length})`, `${pointer}#more`, false, unused, "more")] : used;
  }

  member(schema, parent, key, label, pointer, required) {
    if (schema.type !== "object" && schema.type !== "array") return this.field(schema, parent, key, label, pointer, required);
    const value = parent[key];
    if (value === null || typeof value !== "object" || Array.isArray(value) !== (schema.type === "array")) {
      const add = () => {
        parent[key] = schema.type === "array" ? [this.blank(schema.items)] : this.blank(schema);
        this.toggled.set(pointer, true);
        this.rebuild();
      };
      return element("div", { "data-pointer": pointer }, this.button(t(`Add ${label.title.toLowerCase()}`, `${label.title} hinzufügen`), add, schema.description));
    }
    const content = schema.type === "array" ? this.items(schema, value, label, pointer) : this.members(schema, value, pointer);
    if (!required) content.push(this.remover(parent, key, label.title));
    const name = Array.isArray(value) ? `(${value.length})` : value.id ?? value.name ?? value.category ?? "";
    const open = Array.isArray(parent) ? parent.length <= 3 : !Array.isArray(value) || value.length <= 3;
    return this.group(`${label.title} ${name}`, pointer, open, content);
  }

  items(schema, list, label, pointer) {
    const item = this.resolve(schema.items);
    const nodes = list.map((_, index) => {
      const node = this.member(item, list, index, { ...label, title: `${t("No.", "Nr.")} ${index + 1}` }, `${pointer}/${index}`, item.type !== "object");
      if (item.type !== "object") node.append(this.remover(list, index, `${t("No.", "Nr.")} ${index + 1}`));
      return node;
    });
    const add = () => {
      this.toggled.set(`${pointer}/${list.length}`, true).set(pointer, true);
      list.push(list.length ? structuredClone(list.at(-1)) : this.blank(item));
      this.rebuild();
    };
    return list.length < (schema.maxItems ?? Infinity) ? [...nodes, this.button(t("Add entry", "Eintrag hinzufügen"), add)] : nodes;
  }

  field(schema, parent, key, label, pointer, required) {
    const choices = schema.enum ?? (schema.type === "boolean" ? [true, false] : null);
    const numeric = schema.type === "number" || schema.type === "integer";
    const shown = choices ? choiceName : inField;
    const id = `${this.root.id}:${pointer}`;
    const fallback = schema.default === undefined ? "" : shown(schema.default);
    const input = choices
      ? element("select", {}, element("option", { value: "" }, fallback && `(${fallback})`), choices.map((c) => element("option", { value: String(c) }, shown(c))))
      : element("input", { inputmode: numeric && "decimal", list: schema["x-material"] && "materials", placeholder: fallback, autocomplete: "off" });
    Object.assign(input, { id, name: pointer, value: inField(parent[key]), required });
    input.addEventListener("input", () => {
      const text = numeric ? input.value.trim() : input.value;
      if (text === "" && !Array.isArray(parent)) delete parent[key];
      else parent[key] = numeric ? typedNumber(text) : schema.type === "boolean" ? text === "true" : text;
      this.onChange();
    });
    // The contract describes its fields in English only; in German, that is the tooltip.
    const isDescribed = language === "en" && schema.description !== label.title;
    const caption = element("label", { for: id, title: schema.description }, label.title, isDescribed && element("small", {}, schema.description));
    return element("div", { class: "field", "data-pointer": pointer }, caption, input, element("span", { class: "unit" }, label.unit));
  }

  group(title, pointer, open, content, kind) {
    const ontoggle = (event) => this.toggled.set(pointer, event.target.open);
    const attributes = { open: this.toggled.get(pointer) ?? open, class: kind, "data-pointer": pointer, ontoggle };
    return element("details", attributes, element("summary", {}, title), content);
  }

  button(text, onclick, title) {
    return button(text, onclick, { class: "small", title });
  }

  remover(parent, key, title) {
    return this.button(t(`Remove ${title.toLowerCase()}`, `${title} entfernen`), () => {
      if (Array.isArray(parent)) parent.splice(key, 1);
      else delete parent[key];
      this.rebuild();
    });
  }

  blank(reference) {
    const schema = this.resolve(reference);
    if (schema.type === "array") return [this.blank(schema.items)];
    if (schema.type !== "object") return "";
    const nested = (schema.required ?? []).filter((name) => ["object", "array"].includes(this.resolve(schema.properties[name]).type));
    return Object.fromEntries(nested.map((name) => [name, this.blank(schema.properties[name])]));
  }
}
