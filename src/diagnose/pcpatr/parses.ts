/** Parses with what PC-PATR shows of them: a number for each constituent, and each word's structure before parsing. */

import { statesInEveryParse } from "../../earley/forest/survival.js";
import type { Leaf, Tree } from "../../earley/forest/tree.js";
import type { Item, Items } from "../../earley/items.js";
import type { ParseResult } from "../../earley/parser.js";
import { hardenDefaults } from "../../features/defaults.js";
import type { View } from "../../features/view.js";
import { Viewer } from "../../features/viewer.js";
import { MOTHER } from "../../grammar/layout.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import { preorder } from "../../support/graph.js";
import { hasPriorityUnion, structuresFromAbove } from "./structures.js";

export interface Constituent {
  readonly category: string;
  /** The name of the rule that built it, if that has one. */
  readonly rule?: string;
  /** In preorder through all the parses. A constituent that an earlier parse has keeps its number. */
  number: number;
  /** There are several parses, and each has it, whether listed or not. */
  readonly isInAll: boolean;
  /** The grammar's constraints rule it out. */
  readonly hasFailed: boolean;
  /** As unified in the whole tree. A word that a rule quotes has none. */
  readonly features?: View;
  /** `entry` is the word's structure before parsing. */
  readonly word?: { readonly text: string; readonly gloss?: string; readonly entry?: View };
  readonly daughters: readonly Constituent[];
}

export interface NumberedParses {
  /** Of all the parses, listed or not. */
  readonly count: bigint;
  readonly roots: readonly Constituent[];
  /** They were found with unification off, and break constraints. */
  readonly hasFailed: boolean;
}

export const NO_PARSES: NumberedParses = { count: 0n, roots: [], hasFailed: false };

/** What to show of a node in place of its own features. */
export type Overlay = (node: Tree) => Partial<Pick<Constituent, "features" | "hasFailed" | "word">>;

/** `items` are those that the result was parsed with. */
export function numberedParses(
  items: Items,
  { count = 0n, forest }: Pick<ParseResult, "count" | "forest">,
  trees: readonly Tree[],
  overlay?: Overlay,
): NumberedParses {
  const inAll = forest && count > 1n && trees.length > 0 ? statesInEveryParse(forest) : undefined;
  const entries = new Map<Item, View | undefined>();
  const entryOf = (item: Item): View | undefined =>
    entries.get(item) ?? entries.set(item, structureOf(items, item)).get(item);
  /** Constituents that are built in the same way from the same parts have the same identity. */
  const identities = new Map<unknown, number>();
  const identity = (key: unknown): number => identities.get(key) ?? identities.set(key, identities.size).size - 1;
  const numbers = new Map<number, number>();
  let hasFailed = false;

  const goesFromAbove = trees.length > 0 && hasPriorityUnion(items.grammar);

  const roots = trees.map((tree) => {
    const structures = goesFromAbove && tree.analysis ? structuresFromAbove(items, tree.analysis) : undefined;
    const nodes = preorder<Tree | Leaf>(tree, (node) => (node.kind === "word" || wordOf(node) ? [] : node.children));
    const made = new Map<Tree | Leaf, Constituent>();
    for (const node of nodes.toReversed()) {
      if (node.kind === "word") {
        const number = identity(`${node.start} ${node.word}`);
        const word = { text: node.word };
        made.set(node, { category: node.word, number, isInAll: false, hasFailed: false, word, daughters: [] });
        continue;
      }
      const { category, analysis } = node;
      const leaf = wordOf(node);
      const daughters = leaf ? [] : node.children.map((child) => made.get(child) as Constituent);
      const rule = analysis?.steps[0]?.rule;
      const parts = [analysis?.state, analysis?.entry, ...(analysis?.steps ?? [])].map(identity);
      const constituent: Constituent = {
        category,
        rule: rule && !leaf ? nameAsWritten(rule.declaration) : undefined,
        number: identity(`${parts} of ${daughters.map(({ number }) => number)}`),
        isInAll: analysis !== undefined && inAll?.has(analysis.state) === true,
        hasFailed: false,
        features: (analysis && structures?.get(analysis)) ?? node.features,
        word: leaf && { text: leaf.word, gloss: leaf.gloss, entry: analysis && entryOf(analysis.state.item) },
        daughters,
        ...overlay?.(node),
      };
      hasFailed ||= constituent.hasFailed;
      made.set(node, constituent);
    }
    for (const node of nodes) {
      const constituent = made.get(node) as Constituent;
      if (!numbers.has(constituent.number)) numbers.set(constituent.number, numbers.size + 1);
      constituent.number = numbers.get(constituent.number) as number;
    }
    return made.get(tree) as Constituent;
  });
  return { count, roots, hasFailed };
}

function nameAsWritten({ name, nameSpan, source }: RuleDeclaration): string | undefined {
  return name && nameSpan ? source.text.slice(...nameSpan) : name;
}

/** The word of a node that an entry or an affix rule built. */
export function wordOf({ analysis, children: [first] }: Tree): Leaf | undefined {
  return first?.kind === "word" && (analysis?.entry || analysis?.steps[0]?.rule.affix) ? first : undefined;
}

/** The features of a finished item, as it was built. Resets the workspace. */
export function structureOf({ workspace, grammar }: Items, { dag }: Item): View | undefined {
  workspace.reset();
  const mother = workspace.get(workspace.load(dag), MOTHER);
  if (mother === undefined) return undefined;
  if (grammar.declarations.parameters.keepsDefaults) hardenDefaults(workspace, mother);
  return new Viewer(workspace, grammar.names, "whole").view(mother);
}

export function constituentsOf(root: Constituent): Constituent[] {
  return preorder(root, ({ daughters }) => daughters);
}
