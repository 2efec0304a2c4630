/** Tells the words in textbook rules from the symbols, which takes the declarations of every file. */

import type { Source } from "../../messages/source.js";
import type {
  Constraint,
  Declarations,
  EntryDeclaration,
  Parameters,
  RuleDeclaration,
  RulePart,
  RuleSymbol,
  Value,
} from "../declarations.js";
import { plainForm } from "../plain-form.js";
import { equationsIn, mapSymbols } from "../traversal.js";

/** Rewrites the rules that came from `textbooks`. An alternative that is a single word becomes an entry. */
export function resolveWords(declarations: Declarations, textbooks: ReadonlySet<Source>): void {
  const { rules, parameters } = declarations;
  const written = rules
    .splice(0)
    .map((rule) => (textbooks.has(rule.source) ? { ...rule, mother: textbookSymbol(rule.mother) } : rule));
  const categories = categoriesOf(written, declarations);

  const resolve = (part: RuleSymbol): RulePart => {
    const symbol = textbookSymbol(part);
    if (categories.has(part.name)) return { ...part, category: symbol.category && part.name };
    return symbol.category === undefined || categories.has(symbol.category)
      ? symbol
      : { kind: "word", word: part.name, at: part.at };
  };

  for (const rule of written) {
    const rest = textbooks.has(rule.source)
      ? withoutEntries(
          { ...rule, parts: mapSymbols(rule.parts, rule.affix ? textbookSymbol : resolve) },
          declarations.entries,
        )
      : rule;
    if (rest) rules.push(rest);
    else if (rule === written[0])
      parameters.start ??= { source: rule.source, at: rule.at, symbol: startOf(rule, parameters) };
  }
}

/** The mother of a first rule, with the category that an equation gives it if it is an `X`. */
function startOf({ mother, constraints }: RuleDeclaration, { categoryFeature = "cat" }: Parameters): RuleSymbol {
  const stated = equationsIn(constraints).find(({ path }) => `${path}` === `${mother.name},${categoryFeature}`)?.value;
  const category = mother.category === undefined && stated?.kind === "atom" ? stated.text : undefined;
  return category === undefined ? mother : { ...mother, name: category, category };
}

/** Only digits are an index here, since `Proper_Noun` is a likely name. `X0`, `X1`, ... are any category. */
function textbookSymbol(symbol: RuleSymbol): RuleSymbol {
  const category = symbol.name.replace(/(?<=.)_\d+$/, "");
  return { ...symbol, category: /^X\d*$/.test(category) ? undefined : category };
}

/** All defined categories: those of left sides and entries, and those that an equation gives. */
function categoriesOf(
  rules: readonly RuleDeclaration[],
  { entries, guesses, templates, types, lexicalRules, parameters }: Declarations,
): Set<string> {
  const label = parameters.categoryFeature ?? "cat";
  const categories = new Set<string | undefined>();

  const noteValue = (value: Value, path: readonly string[]): void => {
    if (path.length > 1 || (path.length === 1 && path[0] !== label)) return;
    if (value.kind === "alternatives") for (const one of value.alternatives) noteValue(one, path);
    else if (value.kind === "matrix")
      for (const feature of value.features) noteValue(feature.value, [...path, feature.label]);
    else if (path.length === 1 && (value.kind === "atom" || value.kind === "default")) categories.add(value.text);
  };
  const note = (constraints: readonly Constraint[], root?: string): void => {
    for (const constraint of constraints) {
      if (constraint.kind === "choice") for (const one of constraint.alternatives) note(one, root);
      else if (root === undefined) noteValue(constraint.value, constraint.path);
      else if (constraint.path[0] === root) noteValue(constraint.value, constraint.path.slice(1));
    }
  };

  for (const { mother, constraints } of rules) {
    categories.add(mother.category);
    if (mother.category === undefined) note(constraints, mother.name);
  }
  let previous: readonly Constraint[] | undefined;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    categories.add(entry.category);
    // The words of a list share their body.
    if (entry.sameBody || entry.body === previous) continue;
    previous = entry.body;
    note(previous);
  }
  for (const { body } of [...guesses, ...templates, ...types]) note(body);
  for (const { assignments } of lexicalRules) note(assignments, "out");
  return new Set([...categories].filter((category) => category !== undefined));
}

/** Moves the one-word alternatives of a rule to `entries`, and returns what is left of it. */
function withoutEntries(rule: RuleDeclaration, entries: EntryDeclaration[]): RuleDeclaration | undefined {
  const { parts, mother, source } = rule;
  const group = parts.length === 1 && parts[0].kind === "group" && !parts[0].optional ? parts[0] : undefined;
  const alternatives = group?.alternatives ?? [parts];
  const isWord = (sequence: readonly RulePart[]): boolean => sequence.length === 1 && sequence[0].kind === "word";
  // An entry has no operations and no daughters to name, so a rule that needs them stays a rule.
  const body =
    alternatives.some(isWord) && rule.operations.length === 0 ? rootedAt(mother.name, rule.constraints) : undefined;
  if (!body) return rule;
  for (const [part] of alternatives.filter(isWord)) {
    if (part.kind === "word")
      entries.push({ source, at: part.at, origin: "rule", word: part.word, category: mother.category, body });
  }
  const rest = alternatives.filter((sequence) => !isWord(sequence));
  if (!group || rest.length === 0) return undefined;
  return { ...rule, parts: rest.length === 1 ? rest[0] : [{ ...group, alternatives: rest }] };
}

/** A rule's constraints with their paths starting at one symbol, or undefined if a path starts at another. */
function rootedAt(symbol: string, constraints: readonly Constraint[]): Constraint[] | undefined {
  let foreign = false;

  const path = (labels: readonly string[]): string[] => {
    if (plainForm(labels[0] ?? "") !== plainForm(symbol)) foreign = true;
    return labels.slice(1);
  };

  const value = (old: Value): Value => {
    switch (old.kind) {
      case "path":
        return { ...old, labels: path(old.labels) };
      case "matrix":
        return {
          ...old,
          features: old.features.map((feature) => ({ ...feature, value: value(feature.value) })),
          includes: old.includes?.map(value),
        };
      case "alternatives":
        return { ...old, alternatives: old.alternatives.map(value) };
      case "tag":
      case "not":
        return old.value ? { ...old, value: value(old.value) } : old;
      default:
        return old;
    }
  };

  const constraint = (old: Constraint): Constraint =>
    old.kind === "choice"
      ? { ...old, alternatives: old.alternatives.map((alternative) => alternative.map(constraint)) }
      : { ...old, path: path(old.path), value: value(old.value) };

  const rooted = constraints.map(constraint);
  return foreign ? undefined : rooted;
}
