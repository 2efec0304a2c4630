/** Puts the violations of an analysis into words. */

import type { Analysis } from "../../earley/forest/analysis.js";
import type { Label } from "../../features/labels.js";
import { pathBetween } from "../../features/reach.js";
import { unify } from "../../features/unify.js";
import { Viewer } from "../../features/viewer.js";
import type { Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import { MOTHER } from "../../grammar/layout.js";
import type { Dot } from "../../grammar/rule.js";
import { leafText, ruleText } from "../../grammar/rule-text.js";
import { fileAndLine, type Location } from "../../messages/source.js";
import type { Formula, LogicalTest, Value } from "../../notation/declarations.js";
import { affixNamesOf } from "../../words/affix-chains.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import { analysisSource } from "./analysed-words.js";
import type { Cause, Span, TracedValue } from "./explanation.js";
import type { FoundValue, Violation } from "./tracer.js";
import { typedCause } from "./typed-causes.js";
import { chainOf, isAffixNode } from "./word-nodes.js";

export interface Setting {
  readonly grammar: Grammar;
  readonly sentence: Sentence;
  readonly workspace: Workspace;
}

const spanOf = ({ state }: Analysis): Span => [state.start, state.end];

export function causesOf(setting: Setting, violations: readonly Violation[]): Cause[] {
  return violations.map((violation) => causeOf(setting, violation));
}

function causeOf(setting: Setting, violation: Violation): Cause {
  const { node } = violation;
  const span = spanOf(node);
  const { declaration, isTop } = node.steps[0].rule;
  if (violation.kind === "test") {
    const { rule, declaration: test } = violation.test;
    const values = violation.values.map((foundValue) => traced(setting, foundValue, node, node));
    const location = { source: rule.source, at: test.at };
    const wanted = `<${test.path.join(" ")}> == ${formulaText((test as LogicalTest).formula)}`;
    return {
      kind: "test",
      span,
      message: `${ruleText(rule)}  (${fileAndLine(location)}) needs ${wanted}`,
      marks: { context: span, focus: values.findLast((value) => value.span)?.span ?? span },
      rule: location,
      path: test.path,
      values,
      details: values.length > 0 ? [] : ["none of the features that it asks about has a value"],
    };
  }

  const { definitions } = setting.grammar;
  if (definitions) return typedCause(setting, definitions, violation);
  const daughter = node.daughters[violation.taken - 1] ?? node;
  const values = [
    traced(setting, violation.values[0], node, node),
    traced(setting, violation.values[1], daughter, node),
  ];
  // A clash lists a negation or disjunction first, whichever word brought it, so put the two in word order.
  if (values[0].span && values[1].span && values[0].span[0] > values[1].span[0]) values.reverse();
  const { path, demand } = demandOf(setting, violation, values[0].value);
  const subject = isTop ? "the start symbol" : ruleText(declaration);
  const found = values[1].span ?? spanOf(daughter);
  const earlier: Span = [span[0], daughter.state.start];
  const context =
    found[0] < earlier[1] || (values[0].span && values[0].span[0] >= earlier[1]) ? values[0].span : earlier;
  return {
    kind: isTop ? "start" : "clash",
    span,
    message: `${subject}  (${fileAndLine(declaration)}) ${demand}`,
    marks: { context, focus: found },
    rule: declaration,
    path,
    values,
    details: [],
  };
}

/** The equation that the clash breaks, as the rule implies it: it may be written for a shorter path. */
function demandOf(
  { grammar, workspace }: Setting,
  { node, taken, path }: Extract<Violation, { kind: "clash" }>,
  asked: string,
): { path: string[]; demand: string } {
  const { rule } = node.steps[0];
  const dots = node.steps.flatMap(({ next }) => next ?? []);
  const viewer = new Viewer(workspace, grammar.names);
  const symbolAt = (arc: Label): Dot["part"] | undefined =>
    arc === MOTHER ? rule.declaration.mother : dots.find(({ slot }) => slot === arc)?.part;
  const spelt = ([arc, ...labels]: readonly Label[]): string[] => {
    const symbol = symbolAt(arc);
    return [
      ...(symbol ? [symbol.kind === "symbol" ? symbol.name : leafText(symbol)] : []),
      ...viewer.pathNames(labels),
    ];
  };
  const bracketed = (labels: readonly Label[]): string => `<${spelt(labels).join(" ")}>`;
  if (path.length === 0 || !symbolAt(path[0]))
    return { path: spelt(path), demand: "brings together values that clash" };

  const root = workspace.load(rule.dag);
  for (const { additions } of node.steps.slice(0, taken + 1)) {
    for (const { dag, requires } of additions)
      if (requires.every(symbolAt)) unify(workspace, root, workspace.load(dag));
  }
  const written = workspace.follow(root, path);
  if (written !== undefined && (written < 0 || workspace.hasSpecialArcs(written))) {
    return { path: spelt(path), demand: `needs ${bracketed(path)} = ${asked}` };
  }
  const target = workspace.ensure(root, path);
  for (const arc of [...dots.slice(0, taken).map(({ slot }) => slot), MOTHER]) {
    const symbol = workspace.get(root, arc);
    const shared = arc === path[0] || symbol === undefined ? undefined : pathBetween(workspace, symbol, target);
    if (!shared || (arc === MOTHER && written !== undefined)) continue;
    const sides = [[arc, ...shared], path].sort((a, b) => a[0] - b[0]);
    return { path: spelt(path), demand: `needs ${sides.map(bracketed).join(" = ")}` };
  }
  return { path: spelt(path), demand: `needs ${bracketed(path)} = ${asked}` };
}

/** A value with no origin came from a type, from `generalize` or from a missing slash. It is credited to `fallback`. */
function traced(
  { sentence }: Setting,
  { value, origin, selector }: FoundValue,
  fallback: Analysis,
  failed: Analysis,
): TracedValue {
  const node = origin?.node ?? fallback;
  const template = origin?.template === undefined ? {} : { template: origin.template };
  if (node.entry || isAffixNode(node)) {
    const span = spanOf(node);
    const word = wordsOf(sentence, ...span);
    const location = (
      node.entry ? (node.entry.declaration ?? origin?.location) : node.steps[0].rule.declaration
    ) as Location;
    const agreeing = (origin?.words.slice(1) ?? []).map((other) => ({
      word: wordsOf(sentence, ...spanOf(other)),
      span: spanOf(other),
      location: chainOf(other).entry.declaration as Location,
    }));
    const analysed = node.entry && analysisSource(node.entry, word, origin?.descriptor, origin?.location);
    const first =
      analysed?.supplier ??
      (isAffixNode(failed) ? partText(node) : `"${word}"${affixNote(origin?.words[0] ?? node, node)}`);
    const supplier = [first, ...agreeing.map((other) => `"${other.word}"`)].join(" and ");
    return {
      value,
      word,
      span,
      location,
      ...analysed,
      supplier,
      ...template,
      ...(agreeing.length > 0 ? { agreeing } : {}),
    };
  }
  const { declaration, isTop } = node.steps[0].rule;
  const location = origin && origin.template === undefined ? origin.location : declaration;
  const supplier = isTop ? "the start symbol" : `the rule ${ruleText(declaration)}`;
  if (!selector) return { value, location, supplier, ...template };
  const span = spanOf(selector);
  const word = wordsOf(sentence, ...span);
  return { value, word, span, location, supplier: `the rule that "${word}" selects`, ...template };
}

/** ` (fly+plural)`, if an affix of the word gave the value. A `+0` is shown only if it is the giver. */
function affixNote(word: Analysis, giver: Analysis): string {
  if (giver.entry) return "";
  const { entry, rules } = chainOf(word);
  const names = rules.flatMap((rule) => rule.affix?.spelling?.name ?? (rule === giver.steps[0].rule ? "0" : []));
  return ` (${[entry.word, ...names].join("+")})`;
}

/** Names one side of a clash inside a word. */
function partText({ entry, steps }: Analysis): string {
  return entry ? `the stem "${entry.word}"` : `the affix +${affixNamesOf([steps[0].rule])[0] ?? 0}`;
}

/** A test's right side, on one line. */
function formulaText(formula: Formula, isInner = false): string {
  switch (formula.kind) {
    case "subsumes":
      return valueText(formula.value);
    case "named":
      return formula.name;
    case "not":
      return `~${formulaText(formula.formula, true)}`;
    default: {
      const text = `${formulaText(formula.left, true)} ${formula.kind} ${formulaText(formula.right, true)}`;
      return isInner ? `(${text})` : text;
    }
  }
}

function valueText(value: Value): string {
  switch (value.kind) {
    case "atom":
    case "default":
      return value.text;
    case "matrix": {
      const features = value.features.map((feature) => `${feature.label}: ${valueText(feature.value)}`);
      return `${value.type ?? ""}[${[...(value.includes ?? []).map(valueText), ...features].join(" ")}]`;
    }
    case "alternatives":
      return `{${value.alternatives.map(valueText).join(" ")}}`;
    case "not":
      return `~${valueText(value.value)}`;
    case "variable":
      return `^${value.index}`;
    case "template":
      return `[${value.name}]`;
    case "tag":
      return `${value.name}${value.value ? valueText(value.value) : ""}`;
    default:
      return "...";
  }
}
