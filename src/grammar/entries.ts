import { conditionsOn } from "../features/conditions.js";
import { hardenDefaults } from "../features/defaults.js";
import { copy, freeze } from "../features/freeze.js";
import { DEFAULT, type Label, OR } from "../features/labels.js";
import { cellsWith } from "../features/reach.js";
import { settle, splitDisjunctions } from "../features/settle.js";
import type { Node } from "../features/workspace.js";
import type { Constraint, EntryDeclaration, LexicalRuleDeclaration } from "../notation/declarations.js";
import { badAssignment, noCategory } from "../notation/messages/grammar.js";
import type { Describer } from "./describer.js";
import { ANY, categoryIn, MOTHER } from "./layout.js";
import type { Entry, Lexicon } from "./lexicon.js";
import type { Scope } from "./scope.js";

export function compileEntries(describer: Describer, lexicon: Lexicon): void {
  const { entries, lexicalRules } = describer.declarations;
  for (const rule of lexicalRules) checkLexicalRule(describer, rule);
  const hasWordStatements = entries.some(({ origin }) => origin === "word-statement");
  const inLexicon = new Set(hasWordStatements ? entries.flatMap((it) => (it.origin === "lexicon" ? it.word : [])) : []);
  const uncategorized: Entry[] = [];
  for (const declaration of entries) {
    if (declaration.origin === "word-statement" && inLexicon.has(declaration.word)) continue;
    for (const entry of readingsOfEntry(describer, declaration)) {
      if (entry.category === ANY && lacksCategory(describer, entry)) uncategorized.push(entry);
      else lexicon.add(entry);
    }
  }
  if (uncategorized.length > 0) addInEachCategory(describer, lexicon, uncategorized);
}

/** NLTK's `?x -> 'w'` leaves the category open on purpose, and a kept disjunction may yet supply one. */
function lacksCategory(describer: Describer, { dag, declaration }: Entry): boolean {
  const { workspace, names } = describer;
  if (declaration?.origin === "rule") return false;
  const node = workspace.get(workspace.load(dag), MOTHER) as Node;
  return workspace.get(node, names.category) === undefined && !alternativesSet(describer, node, names.category);
}

/** Nothing rules out any part of speech for such an entry, but it is a word, and so not a phrase. */
function addInEachCategory(describer: Describer, lexicon: Lexicon, entries: readonly Entry[]): void {
  const { workspace, names } = describer;
  const categories = new Set(lexicon.entries().flatMap((other) => (other.declaration ? other.category : [])));
  categories.delete(ANY);
  for (const entry of entries) {
    describer.report(noCategory(entry.word), entry.declaration as EntryDeclaration);
    if (categories.size === 0) lexicon.add(entry);
    for (const category of categories) {
      workspace.reset();
      const root = workspace.load(entry.dag);
      const fits = describer.attach(workspace.get(root, MOTHER) as Node, names.category, category);
      if (fits && settle(workspace, root)) lexicon.add({ ...entry, category, dag: freeze(workspace, root) });
    }
  }
}

/** In the same order on every call. */
export function readingsOfEntry(describer: Describer, declaration: EntryDeclaration): Entry[] {
  const { workspace, names } = describer;
  const { word } = declaration;
  if (declaration.body.length === 0 && declaration.category !== undefined && isAllSaid(describer)) {
    const category = workspace.symbols.atom(declaration.category);
    return [{ word, category, dag: describer.bareDag(category), declaration, reading: 0 }];
  }
  const entries: Entry[] = [];
  const emit = (node: Node): void => {
    const dag = freeze(workspace, workspace.cellWith([[MOTHER, node]]));
    const category = categoryIn(workspace.store, dag, MOTHER, names.category);
    entries.push({ word, category, dag, declaration, reading: entries.length });
  };
  describer.eachReading(declaration, `the entry for "${word}"`, (scope) => {
    const lexicalRules: string[] = [];
    scope.lexicalRules = lexicalRules;
    if (!describeEntry(describer, scope, declaration)) return false;
    const { root } = scope;
    const before = entries.length;
    const finish = (): boolean => {
      if (scope.hasDefaults) hardenDefaults(workspace, root);
      if (!settle(workspace, root)) return false;
      emit(root);
      for (const name of new Set(lexicalRules)) applyLexicalRule(describer, scope, name, emit);
      return false;
    };
    if (!scope.hasDefaults || !workspace.logic.hasConditions) finish();
    // An alternative may override a default, so such a disjunction has to be decided before the default is.
    else splitDisjunctions(workspace, root, () => cellsWith(workspace, root, DEFAULT), finish);
    return entries.length > before;
  });
  return entries;
}

/** Whether an entry gets no feature beyond its category unless its body says so. */
function isAllSaid({ declarations, slashUse, marker }: Describer): boolean {
  return declarations.notation === "nltk" && !slashUse.top && !marker;
}

function describeEntry(describer: Describer, scope: Scope, declaration: EntryDeclaration): boolean {
  const { workspace, names, templates, declarations } = describer;
  const { category, word, gloss, rootGloss, body, at } = declaration;
  const supply = (label: Label, text: string | undefined): boolean =>
    text === undefined ||
    describer.attach(scope.root, label, describer.construct(scope, { kind: "atom", text, at }, label) as Node);
  if (declarations.notation === "nltk") {
    if (!describer.describe(scope, body) || !supply(names.category, category)) return false;
    if (describer.slashUse.top) describer.denySlash(scope.root);
    return true;
  }
  const categoryTemplate: Constraint[] =
    category !== undefined && templates.declared.has(category)
      ? [{ kind: "equation", path: [], value: { kind: "template", name: category, at }, at }]
      : [];
  if (!describer.describe(scope, body) || !describer.impose(scope, categoryTemplate)) return false;
  const stated = workspace.get(scope.root, names.category);
  const setsCategory =
    (stated !== undefined && (stated < 0 || !workspace.isEmpty(stated))) ||
    (categoryTemplate.length > 0 && alternativesSet(describer, scope.root, names.category));
  return (
    (setsCategory || supply(names.category, category)) &&
    supply(names.lexical, word) &&
    supply(names.gloss, gloss) &&
    supply(names.rootGloss, rootGloss)
  );
}

/** Whether a kept disjunction on the node gives the feature a value, whichever alternative holds. */
function alternativesSet({ workspace }: Describer, node: Node, label: Label): boolean {
  const sets = (alternative: number): boolean =>
    workspace.get(workspace.members(workspace.load(alternative))[0], label) !== undefined;
  return conditionsOn(workspace, node).some(({ kind, structures }) => kind === OR && structures.every(sets));
}

function checkLexicalRule(describer: Describer, { assignments, source }: LexicalRuleDeclaration): void {
  for (const { path, value, at } of assignments) {
    if (path[0] !== "out" || (value.kind === "path" && value.labels[0] !== "in")) {
      describer.report(badAssignment(), { source, at });
    }
  }
}

/** Emits the entries that the rule makes from the scope's finished one: its assignments, in order, to an empty entry. */
function applyLexicalRule(describer: Describer, entry: Scope, name: string, emit: (output: Node) => void): void {
  const { workspace, names, declarations } = describer;
  const rule = declarations.lexicalRules.findLast((other) => other.name === name) as LexicalRuleDeclaration;
  describer.eachReading(rule, undefined, (scope) => {
    const input = copy(workspace, entry.root);
    const read = (): (Node | undefined)[] =>
      rule.assignments.map(({ value }) =>
        value.kind === "path" ? workspace.follow(input, describer.labelsOf(scope, value.labels.slice(1))) : undefined,
      );
    const targets = rule.assignments.map(({ path }) => [MOTHER, ...describer.labelsOf(scope, path.slice(1))]);
    const written = rule.assignments.map(({ value }, index) =>
      value.kind === "path" ? undefined : describer.construct(scope, value, targets[index].at(-1)),
    );
    const assign = (): boolean => {
      const holder = workspace.cellWith([[MOTHER, workspace.emptyCell()]]);
      for (const [index, found] of read().entries()) {
        const value = found ?? written[index];
        const target = targets[index];
        if (value === undefined) continue;
        workspace.set(workspace.ensure(holder, target.slice(0, -1)), target[target.length - 1], value);
      }
      const output = workspace.ensure(holder, [MOTHER]);
      const category = workspace.get(input, names.category);
      if (category !== undefined && workspace.get(output, names.category) === undefined) {
        workspace.set(output, names.category, category);
      }
      if (scope.hasDefaults) hardenDefaults(workspace, output);
      if (settle(workspace, output)) emit(output);
      return false;
    };
    splitDisjunctions(workspace, input, read, () => workspace.trial(assign));
    return true;
  });
}
