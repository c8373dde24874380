// Files that the user opens and saves.
import { element } from "./dom.js";

/** @type {(name: string, content: Blob) => void} */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const jsonFile = (request) => new Blob([JSON.stringify(request, null, 2), "\n"], { type: "application/json" });

/** @param {string} base64 */
export const decodedFile = (base64) => new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);

/** @type {(file: Blob) => Promise<string>} */
export const base64Of = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

// Read as Windows-1252: another script's letters, or an umlaut of damaged UTF-8.
const GARBLED = /(?:(?![ÄÖÜäöüß×÷])[À-ÿ]){5}|Ã[^\0-\x7f]/;

/** In the encodings that the service takes: UTF-8, UTF-16 or Windows-1252. Null for any other. */
export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const wide = bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : null;
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder("windows-1252").decode(bytes);
    return wide || GARBLED.test(text) ? null : text;
  }
}

/** By its name, or else by its first bytes: STEP text or a ZIP archive. */
export const isModel = async (file) => /\.ifc(zip|xml)?$/i.test(file.name) || /^(\s*ISO-10303|PK)/.test(await file.slice(0, 64).text());

/** Whether parsing lost a member, as it does where an object has a name twice. The service refuses such a text. */
export function repeatsAName(text, parsed) {
  const names = (json) => [...json.matchAll(/"(?:[^"\\]|\\.)*"(\s*:)?/g)].filter((match) => match[1]).length;
  return names(text) !== names(JSON.stringify(parsed));
}
