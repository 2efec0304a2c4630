/** Puts a clash of two types into words, with the definition that each came from. */
import type { Analysis } from "../../earley/forest/analysis.js";
import type { Workspace } from "../../features/workspace.js";
import type { Definitions } from "../../grammar/compile/definitions.js";
import { fileAndLine } from "../../messages/source.js";
import * as say from "../../messages/typed-causes.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import type { Cause, Span, TracedValue } from "./explanation.js";
import { instanceOf, whereWritten } from "./typed-origins.js";
import type { FoundValue, Violation } from "./violation.js";
import { chainOf, isAffixNode } from "./word-nodes.js";

interface Setting {
  readonly sentence: Sentence;
  readonly workspace: Workspace;
}

type Clash = Extract<Violation, { kind: "clash" }>;

/** A phrase is shown with this many levels of its daughters. */
const MAX_LEVELS_SHOWN = 5;

const spanOf = ({ state }: Analysis): Span => [state.start, state.end];
const isWord = (node: Analysis): boolean => node.entry !== undefined || isAffixNode(node);

export function typedCause(setting: Setting, definitions: Definitions, violation: Clash): Cause {
  const { sentence, workspace } = setting;
  const { node, taken, isCyclic } = violation;
  const { declaration, isTop, dots } = node.steps[0].rule;
  const daughter = node.daughters[taken - 1];
  const features = violation.path.slice(1).map((label) => workspace.symbols.labelName(label));
  const values = isCyclic
    ? []
    : violation.values.map((value, side) => traced(setting, definitions, value, node, side === 0 ? node : daughter));
  const [span, found] = [spanOf(node), spanOf(daughter)];
  const rule = `${instanceOf(node).name}  (${fileAndLine(declaration)})`;
  const taking = isAffixNode(node) ? morphemesOf(daughter) : `"${wordsOf(sentence, ...found)}"`;
  const place = isTop ? "root" : { nth: taken, of: dots.length };
  const [first, second] = values.flatMap((value) => (value.span ? [value.span] : [])).sort((a, b) => a[0] - b[0]);
  const { part } = dots[taken - 1];
  return {
    kind: isTop ? "start" : "clash",
    span,
    message: say.refusalText(rule, taking, place, features, isCyclic),
    marks: second ? { context: first, focus: second } : { context: span, focus: first ?? found },
    rule: declaration,
    path: [...(part.kind === "symbol" ? [part.name] : []), ...features],
    values,
    details: isAffixNode(node)
      ? []
      : [say.analysisText(bracketed(sentence, isTop ? daughter : node, MAX_LEVELS_SHOWN))],
  };
}

/** A type that no rule or entry gives was computed by the constraints of types. It is credited to `fallback`. */
function traced(
  { sentence, workspace }: Setting,
  definitions: Definitions,
  { value, origin, typed }: FoundValue,
  failed: Analysis,
  fallback: Analysis,
): TracedValue {
  const node = typed?.contribution?.node ?? fallback;
  const instance = instanceOf(node);
  const written = typed?.contribution && whereWritten(workspace, definitions, typed.contribution, typed.against);
  const own = written ? undefined : definitions.declarationOf(value);
  const definedIn = written ? written.definedIn : own?.name;
  const where = {
    value,
    location: written?.location ?? own ?? instance,
    ...(definedIn !== undefined && { definedIn }),
  };
  const span = spanOf(origin?.words[0] ?? node);
  const word = wordsOf(sentence, ...span);
  if (!typed?.contribution) return { ...where, supplier: say.computedText(word) };
  if (!isWord(node))
    return { ...where, supplier: say.instanceText(node.steps[0].rule.isTop ? "root" : "rule", instance.name) };
  const part = say.instanceText(node.entry ? "entry" : "rule", instance.name);
  const isNamedByWord = node.entry && instance.name.toLowerCase() === word.toLowerCase();
  return {
    ...where,
    word,
    span,
    supplier: isAffixNode(failed) ? part : isNamedByWord ? `"${word}"` : `"${word}" (${part})`,
  };
}

/** The entry and the lexical rules that have applied to it. */
function morphemesOf(word: Analysis): string {
  const { entry, rules } = chainOf(word);
  return [`"${entry.word}"`, ...rules.map(({ declaration }) => declaration.name)].join(" + ");
}

/** `(subj-head (spec-head the dog) barks)` */
function bracketed(sentence: Sentence, node: Analysis, levels: number): string {
  const words = wordsOf(sentence, ...spanOf(node));
  if (isWord(node)) return words;
  const inside = levels > 1 ? node.daughters.map((it) => bracketed(sentence, it, levels - 1)).join(" ") : words;
  return `(${instanceOf(node).name} ${inside})`;
}
