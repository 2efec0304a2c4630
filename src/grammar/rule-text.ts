import type { RuleDeclaration, RulePart, RuleSymbol, RuleWord, Value } from "../notation/declarations.js";
import { NLTK_CATEGORY, NLTK_SLASH } from "../notation/declarations.js";

/** `S -> NP (AdvP) VP`, without constraints. With `dot`, a bullet stands before that part, or at the end. */
export function ruleText(declaration: RuleDeclaration, dot?: RuleSymbol | RuleWord | "end", textOf = leafText): string {
  const { mother, parts, instance } = declaration;
  // The affix of an instance has the name of the rule, which is written already.
  const affix = instance ? undefined : declaration.affix;
  const sequence = (members: readonly RulePart[]): string => members.map(partText).join(" ");
  const partText = (part: RulePart): string => {
    if (part.kind !== "group") return `${part === dot ? "• " : ""}${textOf(part)}${affix ? `+${affix.name ?? 0}` : ""}`;
    const inside = part.alternatives.map(sequence).join(" / ");
    return part.optional ? `(${inside})` : parts.length === 1 && part === parts[0] ? inside : `{${inside}}`;
  };
  return [textOf(mother), "->", ...parts.map(partText), ...(dot === "end" ? ["•"] : [])].join(" ");
}

export function leafText(leaf: RuleSymbol | RuleWord): string {
  return leaf.kind === "word" ? `'${leaf.word}'` : `${leaf.name}${slashText(leaf.features)}`;
}

/** Without its slash, `VP/NP` could not be told from `VP`. */
function slashText(features: Value | undefined): string {
  const featureOf = (matrix: Value | undefined, name: string): Value | undefined =>
    matrix?.kind === "matrix" ? matrix.features.find(({ label }) => label === name)?.value : undefined;
  const category = featureOf(featureOf(features, NLTK_SLASH), NLTK_CATEGORY);
  return category?.kind === "atom" ? `/${category.text}` : category?.kind === "tag" ? `/${category.name}` : "";
}
