import { hardenDefaults } from "../../features/defaults.js";
import { freeze } from "../../features/freeze.js";
import { DEFAULT, type Label } from "../../features/labels.js";
import { cellsWith } from "../../features/reach.js";
import { settle, splitDisjunctions } from "../../features/settle.js";
import type { Node, Workspace } from "../../features/workspace.js";
import { noCategory } from "../../messages/grammar.js";
import type { EntryDeclaration, InstanceDeclaration } from "../../notation/declarations.js";
import { ANY, categoryIn, MOTHER } from "../layout.js";
import type { Entry, Lexicon } from "../lexicon.js";
import { compileAnalysis } from "./analyses.js";
import { alternativesSet, describeCategory } from "./category-template.js";
import type { Definitions } from "./definitions.js";
import type { Describer } from "./describer.js";
import { EntryModels } from "./entry-models.js";
import { checkLexicalRule, derivedEntries } from "./lexical-rules.js";
import type { Scope } from "./scope.js";

export function compileEntries(describer: Describer, lexicon: Lexicon): void {
  const { entries, lexicalRules } = describer.declarations;
  for (const rule of lexicalRules) checkLexicalRule(describer, rule);
  const hasWordStatements = entries.some(({ origin }) => origin === "word-statement");
  const inLexicon = new Set(hasWordStatements ? entries.flatMap((it) => (it.origin === "lexicon" ? it.word : [])) : []);
  const uncategorized: Entry[] = [];
  const models = new EntryModels(describer, readingsOfEntry);
  for (let index = 0; index < entries.length; index++) {
    const declaration = entries[index];
    if (declaration.origin === "word-statement" && inLexicon.has(declaration.word)) continue;
    const readings = declaration.analysed ? readingsOfAnalysis(describer, declaration) : models.readingsOf(declaration);
    if ("build" in readings) {
      lexicon.add(readings);
      continue;
    }
    for (let reading = 0; reading < readings.length; reading++) {
      const entry = readings[reading];
      if (entry.category === ANY && lacksCategory(describer, entry)) uncategorized.push(entry);
      else lexicon.add(entry);
    }
  }
  if (uncategorized.length > 0) addInEachCategory(describer, lexicon, uncategorized);
}

/** For analysed text that serves as a lexicon. */
function readingsOfAnalysis(describer: Describer, declaration: EntryDeclaration): readonly Entry[] {
  const { entries, faults } = compileAnalysis(describer, declaration, readingsOfEntry);
  const { source, analysed } = declaration as Required<EntryDeclaration>;
  for (const { message, descriptor } of faults) {
    const { at, name } = analysed.descriptors[descriptor];
    if (!describer.diagnostics.has(message)) describer.report(message, { source, at }, name.length);
  }
  return entries;
}

/** NLTK's `?x -> 'w'` leaves the category open on purpose, and a kept disjunction may yet supply one. */
export function lacksCategory(describer: Describer, { dag, declaration }: Entry): boolean {
  const { workspace, names } = describer;
  if (declaration?.origin === "rule") return false;
  const node = workspace.get(workspace.load(dag), MOTHER) as Node;
  return workspace.get(node, names.category) === undefined && !alternativesSet(describer, node, names.category);
}

/** Adds each entry that lacks a category once for each part of speech that it fits, but for no phrasal category. */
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
  if (declaration.instance) return readingsLikeInstance(workspace, declaration, declaration.instance);
  if (declaration.body.length === 0 && declaration.category !== undefined && suppliesNoFeatures(describer)) {
    const category = workspace.symbols.atom(declaration.category);
    return [{ word, category, dag: describer.bareDag(category), declaration, reading: 0 }];
  }
  const entries: Entry[] = [];
  const emit = (node: Node): void => {
    const dag = freeze(workspace, workspace.cellWithArc(MOTHER, node));
    const category = categoryIn(workspace.store, dag, MOTHER, names.category);
    entries.push({ word, category, dag, declaration, reading: entries.length });
  };
  describer.eachReading(declaration, `the entry for "${word}"`, (scope) => {
    const lexicalRules: string[] = [];
    scope.lexicalRules = lexicalRules;
    // Analysed words have been through morphology already, so no lexical rule applies to them.
    if (declaration.analysed) scope.lexicalRules = [];
    if (!describeEntry(describer, scope, declaration)) return false;
    const { root } = scope;
    const before = entries.length;
    const finish = (): boolean => {
      const hardened = describer.declarations.parameters.keepsDefaults ? workspace.get(root, names.category) : root;
      if (scope.hasDefaults && hardened !== undefined) hardenDefaults(workspace, hardened);
      if (!settle(workspace, root)) return false;
      emit(root);
      if (lexicalRules.length === 0) return false;
      for (const derived of derivedEntries(describer, root, lexicalRules)) emit(workspace.load(derived));
      return false;
    };
    if (!scope.hasDefaults || !workspace.logic.hasConditions) finish();
    // An alternative may override a default, so such a disjunction has to be decided before the default is.
    else splitDisjunctions(workspace, root, () => cellsWith(workspace, root, DEFAULT), finish);
    return entries.length > before;
  });
  return entries;
}

/** For a guessed word, which has the instance's types and a body of its own. */
function readingsLikeInstance(
  workspace: Workspace,
  declaration: EntryDeclaration,
  instance: InstanceDeclaration,
): Entry[] {
  workspace.reset();
  const node = (workspace.logic.expander as Definitions).describe(workspace, { ...instance, body: declaration.body });
  if (node === undefined) return [];
  const dag = freeze(workspace, workspace.cellWithArc(MOTHER, node));
  return [{ word: declaration.word, category: ANY, dag, declaration, reading: 0 }];
}

/** Whether an entry with an empty body has no feature but its category. */
function suppliesNoFeatures({ declarations, slashUse, marker }: Describer): boolean {
  return !declarations.conventions.suppliesLexicalFeatures && !slashUse.top && !marker;
}

function describeEntry(describer: Describer, scope: Scope, declaration: EntryDeclaration): boolean {
  const { names, declarations } = describer;
  const { category, word, gloss, rootGloss, body, at } = declaration;
  const supply = (label: Label, text: string | undefined): boolean =>
    text === undefined ||
    describer.attach(scope.root, label, describer.construct(scope, { kind: "atom", text, at }, label) as Node);
  if (declaration.analysed && declarations.conventions.suppliesLexicalFeatures)
    return describer.describe(scope, body) && describeCategory(describer, scope, declaration);
  if (!declarations.conventions.suppliesLexicalFeatures) {
    if (!describer.describe(scope, body) || !supply(names.category, category)) return false;
    if (describer.slashUse.top) describer.markNoSlash(scope.root);
    return true;
  }
  return (
    describer.describe(scope, body) &&
    describeCategory(describer, scope, declaration) &&
    supply(names.lexical, word) &&
    supply(names.gloss, gloss) &&
    supply(names.rootGloss, rootGloss)
  );
}
