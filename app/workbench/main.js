// Ties the form, the JSON view and the answer to the service.
import { showAnswer } from "./answer.js";
import { byId, element } from "./dom.js";
import { Form } from "./form.js";

const contract = await (await fetch("openapi.json")).json();
const form = new Form(byId("form"), contract.components.schemas, schedule);
const examples = new Map();
let current, request, timer, running;

const inJsonView = () => !byId("json").hidden;
const body = () => (inJsonView() ? byId("json").value : JSON.stringify(request));
const hasReport = () => `${current.path}/report` in contract.paths;
const notify = (text) => (byId("notice").textContent = text);

function call(path, options = {}) {
  const key = byId("key").value;
  return fetch(`.${path}`, { ...options, headers: { "Content-Type": "application/json", ...(key && { "X-API-Key": key }) } });
}

function listExamples() {
  for (const [path, { post }] of Object.entries(contract.paths)) {
    if (!post?.tags.includes("calculations")) continue;
    const { schema, examples: named } = post.requestBody.content["application/json"];
    const options = Object.entries(named).map(([name, { summary, value }]) => {
      examples.set(`${path}#${name}`, { path, schema, value });
      return element("option", { value: `${path}#${name}` }, summary);
    });
    byId("example").append(element("optgroup", { label: post.summary }, options));
  }
}

async function listMaterials() {
  const response = await call("/materials");
  if (response.ok) byId("materials").replaceChildren(...(await response.json()).materials.map(({ name }) => element("option", { value: name })));
}

function pick() {
  current = examples.get(byId("example").value);
  request = structuredClone(current.value);
  byId("route").textContent = `POST ${current.path}`;
  byId("json").value = JSON.stringify(request, null, 2);
  form.show(current.schema, request);
  calculate();
}

function schedule() {
  // From the first keystroke, the answer on show is no longer that of the request.
  running?.abort();
  byId("answer").className = "stale";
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
  try {
    const response = await call(`${current.path}?detail=summary`, options);
    const answer = await response.json();
    if (response.status === 401) byId("key-field").hidden = false;
    showErrors(answer.errors ?? answer.items?.flatMap((item) => item.error?.errors ?? []) ?? []);
    byId("download").disabled = !response.ok || !hasReport();
    byId("answer").hidden = !response.ok;
    if (!response.ok) return;
    showAnswer(answer, hasReport() ? await (await call(`${current.path}/report?format=html&lang=en`, options)).text() : "");
    byId("answer").className = "";
  } catch (error) {
    if (error.name !== "AbortError") notify("The service does not answer.");
  }
}

function showErrors(errors) {
  form.showErrors(errors);
  const item = ({ pointer, message }) => {
    const onclick = () => {
      const place = form.nearest(pointer);
      place.scrollIntoView({ block: "center" });
      place.querySelector("input, select")?.focus();
    };
    return element("li", {}, pointer && element("button", { type: "button", class: "link", onclick }, pointer), ` ${message}`);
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
      form.show(current.schema, (request = parsed));
    } catch (error) {
      return notify(`The form needs valid JSON: ${error.message}`);
    }
  }
  byId("json").hidden = !toJson;
  byId("form").hidden = toJson;
  byId("show-json").setAttribute("aria-pressed", toJson);
  byId("show-form").setAttribute("aria-pressed", !toJson);
  calculate();
}

async function download() {
  const response = await call(`${current.path}/report?format=pdf&lang=${byId("language").value}`, { method: "POST", body: body() });
  if (!response.ok) return showErrors((await response.json()).errors);
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: `${current.path.slice(1).replaceAll("/", "-")}.pdf` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function copyAsCurl() {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  const key = byId("key").value ? ' -H "X-API-Key: $TAFELWERK_API_KEY"' : "";
  const url = new URL(`.${current.path}`, location.href).href;
  const command = `curl ${quoted(url)} -H 'Content-Type: application/json'${key} --data-raw ${quoted(body())}`;
  Object.assign(byId("command"), { value: command, hidden: false }).select();
  try {
    await navigator.clipboard.writeText(command);
    notify("Copied.");
  } catch {
    // Browsers keep the clipboard from pages that are neither local nor served over HTTPS.
    notify("Copy the command below.");
  }
}

listExamples();
byId("example").value = "/wall/racking#frilo";
byId("example").addEventListener("change", pick);
byId("json").addEventListener("input", schedule);
byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("key").addEventListener("change", () => Promise.all([listMaterials(), calculate()]));
byId("show-form").addEventListener("click", () => switchView(false));
byId("show-json").addEventListener("click", () => switchView(true));
byId("download").addEventListener("click", () => download().catch(() => notify("The service does not answer.")));
byId("copy").addEventListener("click", copyAsCurl);
pick();
listMaterials();
