// Numbers as people type and read them.

/**
 * What to send for the text of a number field. Only what has one reading becomes a number here. The rest, such as
 * "2,5" or "1.875", goes as text: the service has the one rule for it, and explains what it refuses.
 */
export function typedNumber(text) {
  const isPlain = /^-?\d{1,15}(\.\d+)?$/.test(text);
  const mayGroupThousands = /^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
  return isPlain && !mayGroupThousands ? Number(text) : text;
}

/** As in the reports: a proof that fails must not read 1.00. */
export const shownUtilisation = (eta) => (eta > 1 && eta < 1.005 ? Math.max(eta, 1.001).toFixed(3) : eta.toFixed(2));
