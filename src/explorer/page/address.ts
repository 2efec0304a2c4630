/** What the address holds after its `#`, so that a reload or a link brings it back. */
export interface Address {
  /** Absent for the grammar that the page was made for. */
  readonly grammar?: string;
  /** The text, or the number of a sentence of the analysed text. */
  readonly sentence?: string | number;
}

export function readAddress(): Address {
  const fields = new URLSearchParams(location.hash.slice(1));
  const number = /^[1-9]\d*$/.exec(fields.get("number") ?? "");
  return {
    grammar: fields.get("grammar") ?? undefined,
    sentence: number ? Number(number[0]) : (fields.get("sentence") ?? undefined),
  };
}

/** Typing makes no entries in the history. */
export function writeAddress({ grammar, sentence }: Address): void {
  const fields = new URLSearchParams();
  if (grammar !== undefined) fields.set("grammar", grammar);
  if (sentence) fields.set(typeof sentence === "number" ? "number" : "sentence", String(sentence));
  try {
    history.replaceState(null, "", `#${fields}`);
  } catch {
    // A sandboxed frame, as in a course site, may not change its address.
  }
}
