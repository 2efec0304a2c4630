/** PC-PATR's settings, and the `set` command that changes them. */
import * as say from "../../messages/pcpatr.js";
import { ROOT_GLOSSES } from "../ana/entries.js";
import { FINAL_PUNCTUATION } from "../ana/reader.js";
import type { Markers } from "../patr/markers.js";
import { CommandFault, type CommandWords } from "./keywords.js";

/** The settings that are on or off, by keyword. */
const SWITCHES = {
  "check-cycles": "checkCycles",
  failures: "failures",
  gloss: "gloss",
  "promote-defaults": "promoteDefaults",
  "property-is-feature": "propertyIsFeature",
  "recognize-only": "recognizeOnly",
  timing: "timing",
  "top-down-filter": "topDownFilter",
  "trim-empty-features": "trimEmptyFeatures",
  unification: "unification",
  verbose: "verbose",
  warnings: "warnings",
  "write-ample-parses": "writeAmpleParses",
} as const;
const MARKERS = {
  category: "category",
  features: "features",
  gloss: "gloss",
  record: "record",
  rootgloss: "rootGloss",
  word: "word",
} as const;
const TREES = ["full", "flat", "indented", "xml", "off"] as const;
const OTHERS = [
  "ambiguities",
  "comment",
  "features",
  "final-punctuation",
  "limit",
  "marker",
  "rootgloss",
  "tree",
] as const;
const REFUSED = ["ample-dictionary", "kimmo"] as const;

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] => Object.keys(table) as Key[];

export interface Settings extends Readonly<Record<(typeof SWITCHES)[keyof typeof SWITCHES], boolean>> {
  /** How many parses are printed. All are counted. */
  readonly ambiguities: number;
  /** Empty for none. */
  readonly comment: string;
  readonly tree: (typeof TREES)[number];
  readonly features: boolean;
  readonly allFeatures: boolean;
  readonly flatFeatures: boolean;
  readonly finalPunctuation: readonly string[];
  /** Seconds for one sentence, or 0 for no limit. */
  readonly limit: number;
  readonly rootGloss: (typeof ROOT_GLOSSES)[number];
  /** Those that have been set. */
  readonly markers: Readonly<Partial<Markers>>;
}

export const DEFAULT_SETTINGS: Settings = {
  ambiguities: 10,
  comment: ";",
  tree: "full",
  features: true,
  allFeatures: false,
  flatFeatures: false,
  finalPunctuation: FINAL_PUNCTUATION,
  limit: 0,
  rootGloss: "off",
  markers: {},
  checkCycles: true,
  gloss: true,
  promoteDefaults: true,
  topDownFilter: true,
  trimEmptyFeatures: true,
  unification: true,
  warnings: true,
  failures: false,
  propertyIsFeature: false,
  recognizeOnly: false,
  timing: false,
  verbose: false,
  writeAmpleParses: false,
};

/** Reads what follows `set`, and gives the settings that it changes. */
export function readSetting(words: CommandWords, { markers }: Settings): Partial<Settings> {
  const name = words.keyword([...keysOf(SWITCHES), ...OTHERS, ...REFUSED].sort());
  switch (name) {
    case "ambiguities":
      return { ambiguities: numberIn(words, 1) };
    case "limit":
      return { limit: numberIn(words, 0) };
    case "comment":
      return { comment: [...(words.optional() ?? "")][0] ?? "" };
    case "final-punctuation":
      return { finalPunctuation: [words.required("punctuation marks"), ...words.rest()] };
    case "marker": {
      const field = MARKERS[words.keyword(keysOf(MARKERS))];
      return { markers: { ...markers, [field]: words.required("a marker") } };
    }
    case "rootgloss": {
      const value = words.keyword([...ROOT_GLOSSES, "on"]);
      return { rootGloss: value === "on" ? "leftheaded" : value };
    }
    case "tree": {
      const value = words.keyword([...TREES, "on"]);
      return { tree: value === "on" ? "full" : value };
    }
    case "features": {
      const value = words.keyword(["on", "off", "top", "all", "full", "flat"]);
      if (value === "top" || value === "all") return { features: true, allFeatures: value === "all" };
      if (value === "full" || value === "flat") return { features: true, flatFeatures: value === "flat" };
      return { features: value === "on" };
    }
    case "ample-dictionary":
    case "kimmo":
      throw new CommandFault(say.noMorphology(words.command));
    default:
      return { [SWITCHES[name]]: words.keyword(["on", "off"]) === "on" };
  }
}

function numberIn(words: CommandWords, least: number): number {
  const text = words.required("a number");
  if (!/^\d+$/.test(text)) throw new CommandFault(say.notANumber(words.command, text));
  return Math.max(least, Number(text));
}

/** Each setting's keyword and value, as `set` takes them. */
export function describeSettings(settings: Settings): [name: string, value: string][] {
  const { features, allFeatures, flatFeatures, markers } = settings;
  const onOff = (value: boolean): string => (value ? "on" : "off");
  const rows: [string, string][] = [
    ["ambiguities", `${settings.ambiguities}`],
    ["comment", settings.comment],
    ["features", `${onOff(features)}, ${allFeatures ? "all" : "top"}, ${flatFeatures ? "flat" : "full"}`],
    ["final-punctuation", settings.finalPunctuation.join(" ")],
    ["limit", `${settings.limit}`],
    ["rootgloss", settings.rootGloss],
    ["tree", settings.tree],
  ];
  for (const name of keysOf(SWITCHES)) rows.push([name, onOff(settings[SWITCHES[name]])]);
  for (const name of keysOf(MARKERS)) {
    const marker = markers[MARKERS[name]];
    if (marker) rows.push([`marker ${name}`, marker]);
  }
  return rows.sort();
}
