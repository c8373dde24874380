// The column beside the drawing: the verdict, the faults and the panels.
import { button, byId, element, update } from "../dom.js";
import { worded } from "../faults.js";
import { t, verdictName } from "../language.js";
import { shownUtilisation } from "../numbers.js";
import { MARKS, proofTitle } from "../tables.js";
import { valueAt } from "./document.js";
import { fieldId } from "./fields.js";
import { nearestField, showAllFields } from "./panels/all-fields.js";
import { elementPanel } from "./panels/element.js";
import { modelPanel } from "./panels/model.js";
import { resultPanel } from "./panels/result.js";
import { sitePanel } from "./panels/site.js";
import { storeyPanel } from "./panels/storey.js";
import { freshResult, look, staleResult, state } from "./state.js";
import { memberName } from "./words.js";

const PANELS = {
  model: { name: () => t("Model", "Modell"), content: modelPanel },
  site: { name: () => t("Site", "Standort"), content: sitePanel },
  storey: { name: () => t("Storey", "Geschoss"), content: storeyPanel },
  element: { name: () => t("Member", "Bauteil"), content: elementPanel },
  result: { name: () => t("Result", "Ergebnis"), content: resultPanel },
  fields: { name: () => t("All fields", "Alle Felder"), content: () => [] },
};

function status() {
  const line = (kind, title, ...text) => element("p", { id: "house-verdict", class: `verdict ${kind}` }, element("b", {}, title), text);
  const result = freshResult();
  if (state.busy) return line("busy", state.busy.text(), button(t("Cancel", "Abbrechen"), state.busy.cancel, { class: "small" }));
  if (result) {
    const { verdict, answer } = result;
    const eta = answer?.utilisation !== undefined && [`η = ${shownUtilisation(answer.utilisation)}`, element("small", {}, proofTitle(answer, answer.governing))];
    return line(verdict, verdictName(verdict), eta, element("span", { class: "mark", "aria-hidden": "true" }, MARKS[verdict]));
  }
  if (state.faults.length) return line("refused", t("not proved", "nicht nachgewiesen"));
  if (staleResult()) return line("outdated", t("outdated", "veraltet"), element("small", {}, t("The house has changed. Check or size it again.", "Das Haus wurde geändert. Bitte neu nachweisen oder bemessen.")));
  return line("unproved", t("not proved yet", "noch nicht nachgewiesen"));
}

/** @param {import("./refusals.js").Located} fault */
function faultItem(fault) {
  const show = () => {
    look({ ...fault.view, tool: "select" });
    (byId(fieldId(fault.pointer)) ?? nearestField(fault.pointer))?.focus();
  };
  const member = fault.view.selected && valueAt(state.house.request, fault.view.selected);
  const place = member ? memberName(member.id) : PANELS[fault.view.tab]?.name();
  return element("li", {}, place && [button(place, show, { class: "link", title: fault.pointer }), ": "], worded(fault));
}

function tabs(names) {
  const onkeydown = (event) => {
    const index = names.indexOf(state.view.tab), next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    look({ tab: names.at(next % names.length) });
    byId(`tab-${state.view.tab}`).focus();
  };
  return names.map((tab) => {
    const isShown = tab === state.view.tab;
    return button(PANELS[tab].name(), () => look({ tab }), { id: `tab-${tab}`, role: "tab", "aria-selected": String(isShown), "aria-controls": "panel", tabindex: isShown ? 0 : -1, onkeydown });
  });
}

export function showSide() {
  const names = Object.keys(PANELS).filter((name) => name !== "model" || state.house.model);
  if (!names.includes(state.view.tab)) state.view.tab = "site";
  const { tab } = state.view, panel = byId("panel"), hadFocus = byId("side").contains(document.activeElement);
  if (panel.getAttribute("aria-labelledby") !== `tab-${tab}`) panel.scrollTop = 0;
  panel.setAttribute("aria-labelledby", `tab-${tab}`);
  update(byId("house-status"), status());
  update(byId("house-faults"), state.faults.length > 0 && element("ul", { class: "faults" }, state.faults.map(faultItem)));
  update(byId("tabs"), tabs(names));
  update(byId("panel-content"), element("div", { id: `panel-${tab}` }, PANELS[tab].content()));
  showAllFields();
  if (hadFocus && document.activeElement === document.body) byId(`tab-${tab}`).focus();
}
