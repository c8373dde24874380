// Numbers as people type and read them.
import { language, t } from "./language.js";

/**
 * What to send for the text of a number field. Only what has one reading becomes a number here. The rest, such as
 * "2,5" or "1.875", goes as text: the service has the one rule for it, and explains what it refuses.
 * @param {string} text
 */
export function typedNumber(text) {
  const isPlain = /^-?\d{1,15}(\.\d+)?$/.test(text);
  return isPlain && !mayGroupThousands(text) ? Number(text) : text;
}

export const mayGroupThousands = (value) => typeof value === "string" && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(value);

/** A value of a request, good enough to draw it. It may still be text, or missing. */
export function drawn(value) {
  const number = typeof value === "string" ? Number(value.replace(/\.(?=.*,)/g, "").replace(",", ".")) : Number(value);
  return Number.isFinite(number) ? number : 0;
}

/** A value of a request in its field. Text stays as it was typed. */
export const inField = (value) => (typeof value === "number" ? t(String(value), String(value).replace(".", ",")) : String(value ?? ""));

/** @type {(value: number, digits?: number) => string} */
export const fixed = (value, digits = 0) => value.toFixed(digits).replace(".", t(".", ","));

/** @type {(value: number, digits?: number) => string} */
export const significant = (value, digits = 4) => value.toLocaleString(language, { maximumSignificantDigits: digits, useGrouping: false });

/** As in the reports: a proof that fails must not read 1.00. */
export const shownUtilisation = (eta) => (eta > 1 && eta < 1.005 ? fixed(Math.max(eta, 1.001), 3) : fixed(eta, 2));
