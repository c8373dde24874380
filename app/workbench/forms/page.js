// The page of single proofs: ties the form, the JSON view and the answer to the service.
import { button, byId, element } from "../dom.js";
import { worded } from "../faults.js";
import { jsonFile, save } from "../files.js";
import { language, t } from "../language.js";
import { bodyOf, call, contract, noAnswer } from "../service.js";
import { keep, recall } from "../storage.js";
import { showAnswer } from "./answer.js";
import { Form } from "./form.js";
import { routeName } from "./names.js";

const ROUTES = Object.keys(contract.paths).filter((path) => contract.paths[path].post?.tags.includes("calculations"));
const form = new Form(byId("form"), schedule);
const kept = await recall("forms");
let path, request, timer, running;

const inJsonView = () => !byId("json").hidden;
export const body = () => (inJsonView() ? byId("json").value : JSON.stringify(request));
const hasReport = () => `${path}/report` in contract.paths;
const fileName = (ending) => `${path.slice(1).replaceAll("/", "-")}.${ending}`;
const notify = (text) => (byId("notice").textContent = text);

function listExamples() {
  const chosen = byId("example").value;
  const options = (route) => Object.entries(bodyOf(route).examples).map(([name, { summary }]) => element("option", { value: `${route}#${name}` }, summary));
  byId("example").replaceChildren(...ROUTES.map((route) => element("optgroup", { label: routeName(route, contract.paths[route].post.summary) }, options(route))));
  byId("example").value = chosen;
}

function start(route, value, text = JSON.stringify(value, null, 2)) {
  [path, request] = [route, value];
  byId("route").textContent = `POST ${path}`;
  byId("to-plan").hidden = !path.startsWith("/building");
  byId("json").value = text;
  form.show(bodyOf(path).schema, request);
}

function pick(example) {
  const [route, name] = (byId("example").value = example).split("#");
  start(route, structuredClone(bodyOf(route).examples[name].value));
}

/** The route whose schema fits best; of equals, the one on show. A text that does not parse is judged by the names in it. */
function routeOf(value, text) {
  const misfit = (reference, object) => {
    const { properties = {}, required = [] } = form.resolve(reference);
    const within = ([name, child]) => (!Object.hasOwn(properties, name) ? 1 : child?.constructor === Object ? misfit(properties[name], child) : 0);
    return required.filter((name) => !(name in object)).length + Object.entries(object).map(within).reduce((a, b) => a + b, 0);
  };
  const named = (reference) => Object.keys(form.resolve(reference).properties).filter((name) => text.includes(`"${name}"`)).length;
  const score = (route) => (Object.keys(value).length ? misfit(bodyOf(route).schema, value) : -named(bodyOf(route).schema));
  return [path, ...ROUTES].sort((a, b) => score(a) - score(b))[0];
}

const remember = () => keep("forms", { path, request, example: byId("example").value, json: inJsonView() ? body() : null });

function schedule() {
  // From the first keystroke, the answer on show is no longer that of the request.
  running?.abort();
  byId("answer").className = "stale";
  remember();
  clearTimeout(timer);
  timer = setTimeout(calculate, 200);
}

async function calculate() {
  running?.abort();
  running = new AbortController();
  const options = { method: "POST", body: body(), signal: running.signal };
  byId("answer").className = "stale";
  byId("command").hidden = true;
  notify("");
  remember();
  try {
    const response = await call(`${path}?detail=summary&translate=de`, options);
    const answer = await response.json();
    showErrors(answer.errors ?? answer.items?.flatMap((item) => item.error?.errors ?? []) ?? []);
    byId("download").disabled = !response.ok || !hasReport();
    byId("answer").hidden = !response.ok;
    if (!response.ok) return;
    showAnswer(answer, hasReport() ? await (await call(`${path}/report?format=html&lang=${language}`, options)).text() : "");
    byId("answer").className = "";
  } catch (error) {
    if (error.name !== "AbortError") notify(noAnswer());
  }
}

function showErrors(errors) {
  form.showErrors(errors);
  const item = (fault) => {
    const { pointer } = fault;
    const onclick = () => {
      const place = form.nearest(pointer);
      place.scrollIntoView({ block: "center" });
      place.querySelector("input, select")?.focus();
    };
    return element("li", {}, pointer && button(pointer, onclick, { class: "link" }), " ", worded(fault));
  };
  byId("errors").replaceChildren(...errors.map(item));
}

function switchView(toJson) {
  if (toJson === inJsonView()) return;
  if (toJson) {
    byId("json").value = JSON.stringify(request, null, 2);
  } else {
    try {
      const parsed = JSON.parse(byId("json").value);
      if (parsed?.constructor !== Object) throw new SyntaxError("the request must be an object");
      form.show(bodyOf(path).schema, (request = parsed));
    } catch (error) {
      return notify(`${t("The form needs valid JSON", "Das Formular braucht gültiges JSON")}: ${error.message}`);
    }
  }
  setView(toJson);
  calculate();
}

function setView(toJson) {
  byId("json").hidden = !toJson;
  byId("form").hidden = toJson;
  byId("show-json").setAttribute("aria-pressed", toJson);
  byId("show-form").setAttribute("aria-pressed", !toJson);
}

async function download() {
  const response = await call(`${path}/report?format=pdf&lang=${language}`, { method: "POST", body: body() });
  if (!response.ok) return showErrors((await response.json()).errors);
  save(fileName("pdf"), await response.blob());
}

async function copyAsCurl() {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  const key = byId("key").value ? ' -H "X-API-Key: $TAFELWERK_API_KEY"' : "";
  const url = new URL(`.${path}`, location.href).href;
  const command = `curl ${quoted(url)} -H 'Content-Type: application/json'${key} --data-raw ${quoted(body())}`;
  Object.assign(byId("command"), { value: command, hidden: false }).select();
  try {
    await navigator.clipboard.writeText(command);
    notify(t("Copied.", "Kopiert."));
  } catch {
    // Browsers keep the clipboard from pages that are neither local nor served over HTTPS.
    notify(t("Copy the command below.", "Kopieren Sie den Befehl unten."));
  }
}

export function show() {
  listExamples();
  if (path) {
    form.show(bodyOf(path).schema, request);
  } else if (kept) {
    byId("example").value = kept.example;
    start(kept.path, kept.request, kept.json ?? undefined);
    setView(kept.json !== null);
  } else {
    pick("/wall/racking#frilo");
  }
  calculate();
}

/**
 * @param {string} text a file's content
 * @param {unknown} parsed what could be read of it
 * @param {boolean} asText the form would misrepresent it
 */
export function open(text, parsed, asText) {
  const value = parsed?.constructor === Object ? parsed : {};
  byId("example").value = "";
  start(routeOf(value, text), value, text);
  setView(asText);
  calculate();
}

export const retry = calculate;

export const saveRequest = () => save(fileName("json"), inJsonView() ? new Blob([body()]) : jsonFile(request));

byId("example").addEventListener("change", ({ target }) => {
  pick(target.value);
  calculate();
});
byId("json").addEventListener("input", schedule);
byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("show-form").addEventListener("click", () => switchView(false));
byId("show-json").addEventListener("click", () => switchView(true));
byId("download").addEventListener("click", () => download().catch(() => notify(noAnswer())));
byId("copy").addEventListener("click", copyAsCurl);
