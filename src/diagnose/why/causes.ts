/** Puts the faults of an analysis into words. */
import { closest } from "fastest-levenshtein";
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
import type { LogicalTest } from "../../notation/declarations.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import type { Cause, Span, TracedValue } from "./explanation.js";
import type { Candidate } from "./ranking.js";
import { formulaText } from "./test-text.js";
import type { Fault, Sighting } from "./tracer.js";

export interface Setting {
  readonly grammar: Grammar;
  readonly sentence: Sentence;
  readonly workspace: Workspace;
}

const spanOf = ({ state }: Analysis): Span => [state.start, state.end];

const MAX_SUGGESTED = 3;

/** The last cause says which other words would mend them all. */
export function causesOf(setting: Setting, { faults, mends }: Candidate): Cause[] {
  const causes = faults.map((fault) => causeOf(setting, fault));
  const suggestions = mends.map(({ word, entries }) => {
    const typed = wordsOf(setting.sentence, ...spanOf(word));
    const nearest = closest(
      typed,
      entries.map((entry) => entry.word),
    );
    return `"${nearest}" for "${typed}"`;
  });
  if (suggestions.length === 0) return causes;
  const last = causes[causes.length - 1];
  const mending = `it would parse with ${suggestions.slice(0, MAX_SUGGESTED).join(", or ")}`;
  return [...causes.slice(0, -1), { ...last, details: [...last.details, mending] }];
}

function causeOf(setting: Setting, fault: Fault): Cause {
  const { node } = fault;
  const span = spanOf(node);
  const { declaration, isTop } = node.steps[0].rule;
  if (fault.kind === "test") {
    const { rule, declaration: test } = fault.test;
    const values = fault.values.map((sighting) => traced(setting, sighting, node));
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

  const daughter = node.daughters[fault.taken - 1] ?? node;
  const values = [traced(setting, fault.values[0], node), traced(setting, fault.values[1], daughter)];
  // A negation or disjunction is named before its host, whichever word brought it.
  if (values[0].span && values[1].span && values[0].span[0] > values[1].span[0]) values.reverse();
  const { path, demand } = demandOf(setting, fault, values[0].value);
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
  { node, taken, path }: Extract<Fault, { kind: "clash" }>,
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
    const twin = arc === path[0] || symbol === undefined ? undefined : pathBetween(workspace, symbol, target);
    if (!twin || (arc === MOTHER && written !== undefined)) continue;
    const sides = [[arc, ...twin], path].sort((a, b) => a[0] - b[0]);
    return { path: spelt(path), demand: `needs ${sides.map(bracketed).join(" = ")}` };
  }
  return { path: spelt(path), demand: `needs ${bracketed(path)} = ${asked}` };
}

/** A value with no mark came from a type, from `generalize` or from a missing slash: `bringer` answers for it. */
function traced({ sentence }: Setting, { value, origin }: Sighting, bringer: Analysis): TracedValue {
  const node = origin?.node ?? bringer;
  const template = origin?.template === undefined ? {} : { template: origin.template };
  if (node.entry) {
    const span = spanOf(node);
    const word = wordsOf(sentence, ...span);
    const location = (node.entry.declaration ?? origin?.location) as Location;
    const agreeing = (origin?.words.slice(1) ?? []).map((other) => ({
      word: wordsOf(sentence, ...spanOf(other)),
      span: spanOf(other),
      location: other.entry?.declaration as Location,
    }));
    const supplier = [word, ...agreeing.map((other) => other.word)].map((text) => `"${text}"`).join(" and ");
    return { value, word, span, location, supplier, ...template, ...(agreeing.length > 0 ? { agreeing } : {}) };
  }
  const { declaration, isTop } = node.steps[0].rule;
  const location = origin && origin.template === undefined ? origin.location : declaration;
  return { value, location, supplier: isTop ? "the start symbol" : `the rule ${ruleText(declaration)}`, ...template };
}
