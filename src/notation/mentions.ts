/** Where the files write each feature, atom, template and named test. */

import type { Location, Source } from "../messages/source.js";
import type { Constraint, Declarations, Formula, Operation, Value } from "./declarations.js";
import { equationsIn, leavesOf, unlabelledParts } from "./traversal.js";

/** `at` is the name itself, or the start of the path that holds it. */
export interface Mention extends Location {
  readonly name: string;
  /** The feature whose value it is or stands in. Undefined at the top of a word or phrase. */
  readonly under: string | undefined;
}

export interface Mentions {
  readonly features: Mention[];
  readonly atoms: Mention[];
  /** Lexical rules and types too, where they are used like templates. */
  readonly templates: Mention[];
  readonly tests: Mention[];
}

export function mentionsIn(declarations: Declarations): Mentions {
  const { rules, entries, guesses, templates, types, lexicalRules, namedTests } = declarations;
  const mentions: Mentions = { features: [], atoms: [], templates: [], tests: [] };
  for (const { source, mother, parts, constraints, operations } of rules) {
    const reader = new MentionReader(mentions, source, 1);
    for (const leaf of [mother, ...leavesOf(parts)]) {
      if (leaf.kind === "symbol" && leaf.features) reader.value(leaf.features, undefined);
    }
    reader.constraints(constraints);
    for (const operation of operations) reader.operation(operation);
  }
  for (const { source, body } of [...entries, ...guesses, ...templates, ...types]) {
    new MentionReader(mentions, source, 0).constraints(body);
  }
  for (const { source, assignments } of lexicalRules) new MentionReader(mentions, source, 1).constraints(assignments);
  for (const { source, formula } of namedTests) new MentionReader(mentions, source, 0).formula(formula, undefined);
  return mentions;
}

class MentionReader {
  /** `skipped` is how many labels at the start of a path name a symbol, not a feature. */
  constructor(
    private readonly mentions: Mentions,
    private readonly source: Source,
    private readonly skipped: number,
  ) {}

  constraints(constraints: readonly Constraint[]): void {
    for (const { path, value, at } of equationsIn(constraints)) this.value(value, this.path(path, at));
  }

  operation(operation: Operation): void {
    const under = this.path(operation.path, operation.at);
    if (operation.kind === "test") this.formula(operation.formula, under);
    else
      for (const value of operation.kind === "generalization" ? operation.of : [operation.value])
        this.value(value, under);
  }

  formula(formula: Formula, under: string | undefined): void {
    if (formula.kind === "subsumes") this.value(formula.value, under);
    else if (formula.kind === "named") this.note("tests", formula.name, formula.at, under);
    else
      for (const part of formula.kind === "not" ? [formula.formula] : [formula.left, formula.right])
        this.formula(part, under);
  }

  value(value: Value, under: string | undefined): void {
    if (value.kind === "atom" || value.kind === "default") this.note("atoms", value.text, value.at, under);
    else if (value.kind === "template") this.note("templates", value.name, value.at, under);
    else if (value.kind === "path") this.path(value.labels, value.at);
    for (const feature of value.kind === "matrix" ? value.features : []) {
      this.note("features", feature.label, feature.at, under);
      this.value(feature.value, feature.label);
    }
    for (const part of unlabelledParts(value)) this.value(part, under);
  }

  /** Returns its last feature. */
  private path(labels: readonly string[], at: number): string | undefined {
    let under: string | undefined;
    for (const label of labels.slice(this.skipped)) {
      this.note("features", label, at, under);
      under = label;
    }
    return under;
  }

  private note(kind: keyof Mentions, name: string, at: number, under: string | undefined): void {
    this.mentions[kind].push({ name, under, source: this.source, at });
  }
}
