/** Which marker stands for which field of a lexicon file. */

export type FieldName = "word" | "category" | "gloss" | "rootGloss" | "features";
/** Without their backslashes. */
export type Markers = Record<FieldName, string> & {
  /** The marker that starts a record, if that is not the word's. */
  record?: string;
};

const PATR_MARKERS: Markers = { word: "w", category: "c", gloss: "g", rootGloss: "r", features: "f" };
/** Those of Toolbox's dictionary format, MDF. It has none for the other fields. */
export const DICTIONARY_MARKERS: Markers = { ...PATR_MARKERS, word: "lx", category: "ps", gloss: "ge" };
/** Starts a record that is about several words, in a file whose records start with `\w`. */
export const LIST_MARKER = "\\words";
export const FIELD_NAMES = Object.keys(PATR_MARKERS) as FieldName[];

export const allowsLists = ({ word }: Markers): boolean => word === PATR_MARKERS.word;

/** The markers of one file. One that is chosen for a field no longer stands for another by default. */
export function markersFor(text: string, chosen: Partial<Markers> = {}): Markers {
  const has = (marker: string): boolean =>
    text.includes(`\\${marker}`) && new RegExp(String.raw`^[ \t]*\\${marker}(?!\S)`, "m").test(text);
  const typed = FIELD_NAMES.map((name) => chosen[name]?.replace(/^\\+/, ""));
  const [word] = typed;
  const isDictionary =
    word === undefined ? has(DICTIONARY_MARKERS.word) && !has(PATR_MARKERS.word) : word === DICTIONARY_MARKERS.word;
  const markers = { ...PATR_MARKERS, record: chosen.record?.replace(/^\\+/, "") };
  FIELD_NAMES.forEach((name, index) => {
    // If the user chose the word's marker, the other fields prefer PC-PATR's markers, where the file has them.
    const candidates =
      word === undefined
        ? [DICTIONARY_MARKERS[name], PATR_MARKERS[name]]
        : [PATR_MARKERS[name], DICTIONARY_MARKERS[name]];
    const usual = isDictionary ? (candidates.find(has) ?? DICTIONARY_MARKERS[name]) : PATR_MARKERS[name];
    markers[name] = typed[index] ?? (typed.includes(usual) ? "" : usual);
  });
  return markers;
}

/**
 * What an unknown marker is likely a typo for: `\f` for `\F`, `\f pl` for `\fpl`. Files hold many markers that are
 * meant for other programs, such as `\ft` and `\co`, so a common first letter is not enough.
 */
export function markerMeant(
  found: string,
  content: string,
  markers: Markers,
  templates: ReadonlySet<string>,
): string | undefined {
  const typed = found.slice(1);
  for (const name of FIELD_NAMES) {
    const marker = markers[name];
    if (marker === "") continue;
    if (typed.toLowerCase() === marker.toLowerCase() || (typed === "" && content.split(/\s/, 1)[0] === marker))
      return `\\${marker}`;
    if (!typed.toLowerCase().startsWith(marker.toLowerCase())) continue;
    const rest = typed.slice(marker.length);
    const holdsFeatures = name === "features" && (templates.has(rest) || /^[<[{]/.test(rest));
    if (holdsFeatures || (content === "" && !/^[a-z]{2}$/.test(typed))) return `\\${marker} ${rest}`;
  }
  return undefined;
}
