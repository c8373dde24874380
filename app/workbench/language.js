// The page's language. As in the service, every text is written with its German twin.

const CHOSEN = "tafelwerk.language";

/** @type {"de" | "en"} */
export let language = localStorage.getItem(CHOSEN) ?? (navigator.language.startsWith("de") ? "de" : "en");

/** @type {(english: string, german: string) => string} */
export const t = (english, german) => (language === "de" ? german : english);

/**
 * A text of an answer, which `?translate=de` has given its German form.
 * @param {{translations?: Record<string, string>}} answer
 * @param {string} text
 */
export const said = ({ translations = {} }, text) => t(text, Object.hasOwn(translations, text) ? translations[text] : text);

/** @param {"de" | "en"} chosen */
export function setLanguage(chosen) {
  localStorage.setItem(CHOSEN, (language = chosen));
}

/** The texts of index.html carry their twins in `data-de`, or for a label in `data-label-de`. */
export function translatePage() {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll("[data-de]")) node.textContent = t((node.dataset.en ??= node.textContent), node.dataset.de);
  for (const node of document.querySelectorAll("[data-label-de]")) node.ariaLabel = t((node.dataset.labelEn ??= node.ariaLabel), node.dataset.labelDe);
}

/** @param {string} verdict */
export const verdictName = (verdict) =>
  t(verdict, { pass: "erfüllt", fail: "nicht erfüllt", incomplete: "unvollständig", refused: "abgewiesen", "too short": "zu kurz" }[verdict] ?? verdict);
