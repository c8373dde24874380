// Calls to the service. Addresses are relative, so the page works behind a path prefix.
import { byId } from "./dom.js";
import { t } from "./language.js";

/** @typedef {{pointer: string, code: string, message: string}} Fault */

export const contract = await (await fetch("openapi.json")).json();
export const schemas = contract.components.schemas;

/** The schema and the examples of what a route takes. */
export const bodyOf = (path) => contract.paths[path].post.requestBody.content["application/json"];

/** @type {(path: string, options?: RequestInit) => Promise<Response>} */
export async function call(path, options = {}) {
  const key = byId("key").value;
  const response = await fetch(`.${path}`, { ...options, headers: { "Content-Type": "application/json", ...(key && { "X-API-Key": key }) } });
  if (response.status === 401) byId("key-field").hidden = false;
  return response;
}

export const noAnswer = () => t("The service does not answer.", "Der Dienst antwortet nicht.");

export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults, sent) {
    super(faults[0].message);
    Object.assign(this, { faults, sent });
  }
}

/**
 * @returns {Promise<Response>} a successful one
 * @throws {Refusal} with the service's faults, or with one of the page's own if no problem document came
 */
export async function post(path, request, signal) {
  const response = await call(path, { method: "POST", body: JSON.stringify(request), signal }).catch(() => signal?.throwIfAborted());
  if (response?.ok) return response;
  const problem = await response?.json().catch(() => null);
  throw new Refusal(problem?.errors ?? [{ pointer: "", code: "", message: `${noAnswer()} ${response ? `(HTTP ${response.status})` : ""}` }], request);
}
