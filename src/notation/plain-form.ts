const LOOKALIKES: readonly (readonly [string, string])[] = [
  ["'", "‘’‚‛′"],
  ['"', "“”„‟"],
  ["<", "⟨\u3008\u2329"],
  [">", "⟩\u3009\u232a"],
  ["-", "\u2010\u2011\u2212"],
  [" ", "\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u202f\u205f\u3000\ufeff"],
];

const ANY_LOOKALIKE = new RegExp(`[${LOOKALIKES.map(([, fancy]) => fancy).join("")}]`, "g");

/** In two searches, since both are instant on a text that has only Latin-1, and one for all of them is not. */
export function mayHaveLookalikes(text: string): boolean {
  return text.includes("\u00a0") || /[\u2002-\ufeff]/.test(text);
}

/**
 * Typographic quotes, angle brackets, hyphens and spaces as their plain forms. One character replaces one, so offsets
 * hold; for that reason `→` stays, and the readers take it as an arrow.
 */
export function plainForm(text: string): string {
  if (!mayHaveLookalikes(text)) return text;
  return text.replace(ANY_LOOKALIKE, (found) => LOOKALIKES.find(([, fancy]) => fancy.includes(found))?.[0] ?? found);
}
