import { badParameterValue, unknownParameter } from "../../messages/patr.js";
import type { Parameters } from "../declarations.js";
import type { FileContext } from "./context.js";
import { symbolOf, type Token } from "./token.js";

const FEATURE_NAMES = new Map<string, keyof Parameters & `${string}Feature`>([
  ["category feature", "categoryFeature"],
  ["lexical feature", "lexicalFeature"],
  ["gloss feature", "glossFeature"],
  ["rootgloss feature", "rootGlossFeature"],
]);

export function setParameter(
  words: readonly Token[],
  values: readonly Token[],
  parameters: Parameters,
  context: FileContext,
): void {
  const written = { text: words.map(({ text }) => text).join(" "), at: words[0].at };
  const name = written.text.toLowerCase();
  const feature = FEATURE_NAMES.get(name);
  const [value] = values;

  const takes = (wanted: "name" | "names" | "paths"): boolean => {
    const type = wanted === "paths" ? "path" : "name";
    const odd = values.find((token, index) => token.type !== type || (wanted === "name" && index > 0));
    const fault = odd ?? (wanted === "name" && !value ? written : undefined);
    if (fault) context.report(badParameterValue(written.text, wanted), fault);
    return !fault;
  };

  if (feature) {
    if (takes("name")) parameters[feature] = value.text;
  } else if (name === "start symbol") {
    if (takes("name")) parameters.start = { source: context.source, at: value.at, symbol: symbolOf(value) };
  } else if (name === "restrictor") {
    if (takes("paths")) parameters.restrictor = values.map(({ labels }) => labels ?? []);
  } else if (name === "attribute order") {
    if (takes("names")) parameters.attributeOrder = values.map(({ text }) => text);
  } else if (name === "disjunction") {
    const mode = values.length === 1 ? value.text.toLowerCase() : undefined;
    if (mode === "kept" || mode === "expanded") parameters.disjunction = mode;
    else context.report(badParameterValue(written.text, "disjunction"), value ?? written);
  } else if (name !== "translation") {
    // PC-PATR too passes over `Translation at <path>`, a parameter of the first PATR-II.
    context.report(unknownParameter(written.text), written);
  }
}
