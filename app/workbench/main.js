// Starts the two pages, and ties up what they share: language, API key and files.
import { byId, element } from "./dom.js";
import { isModel, repeatsAName, textOf } from "./files.js";
import * as forms from "./forms/page.js";
import { isDrawable } from "./house/document.js";
import * as house from "./house/page.js";
import { language, setLanguage, translatePage } from "./language.js";
import { call } from "./service.js";

const PAGES = { forms, house };
const LAST_PAGE = `tafelwerk.page ${location.pathname}`;
const KEY = `tafelwerk.key ${location.pathname}`;
let shown;

function showPage() {
  const name = [location.hash.slice(1), localStorage.getItem(LAST_PAGE), "forms"].find((each) => Object.hasOwn(PAGES, each));
  if (shown === PAGES[name]) return;
  localStorage.setItem(LAST_PAGE, name);
  for (const each of Object.keys(PAGES)) {
    byId(`${each}-page`).hidden = each !== name;
    byId(`to-${each}`).ariaCurrent = each === name ? "page" : null;
  }
  (shown = PAGES[name]).show();
}

function goTo(name) {
  location.hash = name;
  showPage();
  return PAGES[name];
}

/** An infinite number would be sent as null, and so count as left out. */
function withoutNull(_, value) {
  if (value === Infinity || value === -Infinity) throw new RangeError();
  return value ?? undefined;
}

/** A house goes to the plan. Whatever else, or whatever cannot be drawn, goes to the forms, where the service judges it. */
function openText(text) {
  let request;
  try {
    request = JSON.parse(text, withoutNull);
    if (repeatsAName(text, JSON.parse(text))) return goTo("forms").open(text, request, true);
  } catch {
    return goTo("forms").open(text, {}, true);
  }
  if (isDrawable(request)) goTo("house").open(request);
  else goTo("forms").open(text, request, request?.constructor !== Object);
}

async function openFile(file) {
  if (!file) return;
  byId("unreadable").hidden = true;
  if (await isModel(file)) return void goTo("house").openModel(file);
  const text = await textOf(file);
  if (text === null) byId("unreadable").hidden = false;
  else openText(text);
}

async function listMaterials() {
  const response = await call("/materials");
  if (response.ok) byId("materials").replaceChildren(...(await response.json()).materials.map(({ name }) => element("option", { value: name })));
}

function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    byId("drop-here").hidden = false;
  });
  addEventListener("dragleave", (event) => event.relatedTarget || (byId("drop-here").hidden = true));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    byId("drop-here").hidden = true;
    openFile(event.dataTransfer.files[0]);
  });
}

byId("language").value = language;
byId("language").onchange = ({ target }) => {
  setLanguage(target.value);
  translatePage();
  shown.show();
};
byId("key").value = sessionStorage.getItem(KEY) ?? "";
byId("key-field").hidden = !byId("key").value;
byId("key").onchange = ({ target }) => {
  sessionStorage.setItem(KEY, target.value);
  listMaterials();
  shown.retry();
};
byId("open").onclick = () => byId("file").click();
byId("file").onchange = ({ target }) => openFile(target.files[0]).finally(() => (target.value = ""));
byId("save").onclick = () => shown.saveRequest();
byId("to-plan").onclick = () => openText(forms.body());
addEventListener("hashchange", showPage);
acceptDrops();
translatePage();
showPage();
listMaterials();
