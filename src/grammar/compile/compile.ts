import { DEFAULT } from "../../features/labels.js";
import { plainLogic } from "../../features/logic.js";
import { splitDisjunctions } from "../../features/settle.js";
import { atomOf } from "../../features/special-arcs.js";
import { Store } from "../../features/store.js";
import { type Node, Workspace } from "../../features/workspace.js";
import type { Diagnostics } from "../../messages/diagnostics.js";
import type { Location } from "../../messages/source.js";
import { FIELD_FEATURES } from "../../notation/ana/entries.js";
import type { Declarations, RuleDeclaration, RuleSymbol } from "../../notation/declarations.js";
import type { Limits } from "../../support/limits.js";
import { FeatureNames } from "../feature-names.js";
import type { Grammar } from "../grammar.js";
import { ANY, MOTHER } from "../layout.js";
import { Lexicon } from "../lexicon.js";
import { type Dot, type Rule, withTop } from "../rule.js";
import { Describer } from "./describer.js";
import { distinctProductions } from "./duplicate-productions.js";
import { compileEntries } from "./entries.js";
import { InstanceCompiler } from "./instances.js";
import { RuleCompiler } from "./rules.js";
import { declareTypes, defineTypes } from "./type-declarations.js";
import { compileWords } from "./words.js";

export type Start = Location & { readonly symbol: RuleSymbol };

/** The name of the dummy start rule's mother. */
export const TOP = "γ";

/** The grammar is usable only if `diagnostics` gains no error. `start` overrides the files' start symbol. */
export function compileGrammar(
  declarations: Declarations,
  limits: Limits,
  diagnostics: Diagnostics,
  start: Start | undefined = declarations.parameters.start,
): Grammar {
  const store = new Store();
  const logic = plainLogic(limits);
  const operations = declarations.rules.filter((rule) => rule.operations.length > 0).flatMap((rule) => rule.operations);
  logic.keepsSatisfiedNegations = operations.some(({ kind }) => kind === "generalization");
  logic.keepsSatisfiedDisjunctions = operations.length > 0 || declarations.lexicalRules.length > 0;
  const names = new FeatureNames(store.symbols, declarations);
  const describer = new Describer(new Workspace(store, logic), names, declarations, diagnostics);
  const lexicon = new Lexicon();

  const { instances: settings } = declarations.parameters;
  const definitions = settings && defineTypes(describer, settings);
  if (!definitions) declareTypes(describer);
  const compiler = new RuleCompiler(describer, lexicon);
  const instances =
    definitions && new InstanceCompiler(describer, definitions, compiler).compile(lexicon, topSymbol(0));
  let rules: Rule[] = instances?.rules ?? [];
  for (let index = 0; index < declarations.rules.length; index++) {
    const readings = compiler.compile(declarations.rules[index]);
    for (let reading = 0; reading < readings.length; reading++) rules.push(readings[reading]);
  }
  if (declarations.conventions.mergesEqualResults) rules = distinctProductions(rules);
  const goal = start ?? startOfFirstRule(describer, rules);
  const top = instances ? instances.top : goal && compiler.compile(topDeclaration(goal), true)[0];
  compileEntries(describer, lexicon);
  const { affixRules, spellings, guesses } = compileWords(describer, rules, lexicon);
  // A template that nothing uses is built too, for its faults.
  for (const template of describer.templates.declared.values()) describer.checkTemplate(template, false);

  // Late entries may have these features, and only labels that the grammar knows can be shown.
  for (const name of Object.values(FIELD_FEATURES)) store.symbols.label(name);

  const allRules = withTop(top, rules);
  const dotCount = numbered(allRules);
  let dots: Dot[] | undefined;
  const isMonotonic =
    operations.length === 0 &&
    !logic.hasExpressions &&
    !declarations.parameters.keepsDefaults &&
    !rules.some((rule) => rule.hasDefaults);
  const isOpen = ({ category, categories }: Rule): boolean => category === ANY || categories.includes(ANY);
  const hasAnyCategory = lexicon.categories.has(ANY) || allRules.some(isOpen);
  const { tests } = compiler.operations;
  return {
    declarations,
    store,
    logic,
    names,
    lexicon,
    rules,
    affixRules,
    spellings,
    guesses,
    top,
    get dots() {
      dots ??= allRules.flatMap((rule) => rule.dots);
      return dots;
    },
    dotCount,
    tests,
    hasAnyCategory,
    isMonotonic,
    definitions,
    packingRestrictor: instances?.packingRestrictor ?? new Set(),
  };
}

/** Gives the rules and their dots their ids, and returns the number of dots. The start rule has no id. */
function numbered(rules: readonly Rule[]): number {
  let dotCount = 0;
  for (let index = 0, id = 0; index < rules.length; index++) {
    const rule = rules[index];
    if (!rule.isTop) rule.id = id++;
    rule.firstDot = dotCount;
    if (!rule.isBare) for (const dot of rule.dots) dot.id = dotCount + dot.place;
    dotCount += rule.categories.length;
  }
  return dotCount;
}

/** The first rule's mother. An `X` has the category that the rule's constraints give it, in their first alternative. */
function startOfFirstRule({ declarations, workspace, names }: Describer, [rule]: readonly Rule[]): Start | undefined {
  const [first] = declarations.rules;
  if (!first) return undefined;
  let symbol = first.mother;
  if (symbol.category === undefined && rule?.declaration === first) {
    workspace.reset();
    const root = workspace.load(rule.dag);
    const read = (): (Node | undefined)[] => [workspace.follow(root, [MOTHER, names.category])];
    splitDisjunctions(workspace, root, read, () => true);
    const atom = atomOf(workspace, read()[0]) ?? workspace.get(read()[0], DEFAULT);
    if (atom !== undefined && workspace.symbols.isText(atom)) {
      const category = workspace.symbols.text(atom);
      symbol = { ...symbol, name: category, category };
    }
  }
  return { source: first.source, at: symbol.at, symbol };
}

function topDeclaration({ source, at, symbol }: Start): RuleDeclaration {
  return { source, at, mother: topSymbol(at), parts: [symbol], constraints: [], operations: [] };
}

const topSymbol = (at: number): RuleSymbol => ({ kind: "symbol", name: TOP, category: TOP, at });
