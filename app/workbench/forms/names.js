// What the fields and choices of a request are called. In English, their own names serve.
import { t } from "../language.js";

const { fields, choices, routes } = await (await fetch(new URL("german.json", import.meta.url))).json();

const UNITS = Object.entries({
  _kn_per_m3: "kN/m³", _kn_per_m2: "kN/m²", _kg_per_m3: "kg/m³", _kn_per_m: "kN/m", _n_per_mm: "N/mm", _mm_per_m: "mm/m", _m_per_s: "m/s",
  _per_m3: "/m³", _per_m2: "/m²", _per_m: "/m", _mpa: "N/mm²", _nmm: "Nmm", _knm: "kNm", _deg: "°", _kn: "kN", _mm: "mm", _m2: "m²", _n: "N", _m: "m",
});

/** @type {(name: string) => {title: string, unit: string}} */
export function labelled(name) {
  const [suffix, unit] = UNITS.find(([ending]) => name.endsWith(ending)) ?? ["", ""];
  const words = name.slice(0, name.length - suffix.length).replaceAll("_", " ");
  // A symbol such as d or k c90 keeps its small letter.
  const english = /^\w\b/.test(words) ? words : words[0].toUpperCase() + words.slice(1);
  return { title: t(english, fields[name] ?? english), unit };
}

// A last letter is a capital, as in "method A".
const inWords = (name) => name.replace(/_[a-z]$/, (letter) => letter.toUpperCase()).replaceAll("_", " ");

/** @param {string | boolean} choice */
export const choiceName = (choice) => t({ true: "yes", false: "no" }[choice] ?? inWords(String(choice)), choices[choice] ?? String(choice));

export const routeName = (path, summary) => t(summary, routes[path] ?? summary);
