/**
 * Trees and feature structures as plain data, in the forms that the commands print as JSON. Both can be as deep as a
 * sentence is long, so they are built from a stack, in the order in which JSON numbers its `$id` tags.
 */
import type { Leaf as EngineLeaf, Tree as EngineTree } from "../earley/forest/tree.js";
import type { Parse } from "../earley/parser.js";
import type { View } from "../features/view.js";
import { ruleText } from "../grammar/rule-text.js";
import { type Location, placeOf } from "../messages/source.js";
import type { EntryDeclaration, RuleDeclaration } from "../notation/declarations.js";
import { keyOf } from "../render/json/structure.js";
import { tagsOf } from "../render/phrases.js";
import { Tags } from "../render/tags.js";
import { mrsText } from "../render/text/mrs.js";

/** An atom, or a node's features beside keys such as `$id`, `$ref`, `$type`, `$not`, `$or` and `$term`. */
export type FeatureStructure = string | { readonly [key: string]: FeatureStructure | number | FeatureStructure[] };

/** Token indexes: from the first to just past the last. */
export type Span = readonly [start: number, end: number];

/** Present if the grammar is probabilistic. The logarithm is natural, and is absent where the probability is truly 0. */
export interface Probabilities {
  readonly probability?: number;
  readonly logProbability?: number;
}

export interface Tree extends Probabilities {
  readonly cat: string;
  readonly span: Span;
  /** As unified in the whole tree. */
  readonly features: FeatureStructure;
  /** The rule that built the node, without its constraints. For a word's entry, `text` is like `N -> 'dogs'`. */
  readonly rule: {
    readonly text: string;
    /** In a TDL grammar: the name of the instance, which is also `text`. */
    readonly name?: string;
    readonly file: string;
    readonly line: number;
  };
  /** At the root of a parse, if the grammar builds an MRS: SimpleMRS on one line. */
  readonly mrs?: string;
  readonly children: readonly (Tree | Leaf)[];
}

interface Leaf {
  /** As typed. */
  readonly word: string;
  readonly gloss?: string;
  /** For a word that affix rules built: the entry's own word, and the names of its affixes, innermost first. */
  readonly stem?: string;
  readonly affixes?: readonly string[];
  readonly span: Span;
}

/** What each object was made from. `render` draws that, since a part of a tree may refer to tags outside itself. */
export const originals = new WeakMap<object, EngineTree | View>();

export function probabilitiesOf({ probability }: Pick<Parse, "probability">): Probabilities {
  if (!probability) return {};
  return { probability: probability.value, ...(probability.log > -Infinity && { logProbability: probability.log }) };
}

export function treeData(root: Parse): Tree {
  const tags = tagsOf(root, "all");
  const top: Tree[] = [];
  const pending: [node: EngineTree | EngineLeaf, siblings: Tree["children"][number][]][] = [[root, top]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, siblings] = next;
    const span = [node.start, node.end] as const;
    if (node.kind === "word") {
      const { word, gloss, stem, affixes } = node;
      siblings.push({ word, span, ...(gloss !== undefined && { gloss }), ...(affixes && { stem, affixes }) });
      continue;
    }
    const children: Tree["children"][number][] = [];
    const { instance: name, builtBy } = node;
    const rule = { text: name ?? builderText(builtBy, node.category), ...(name && { name }), ...placeOf(builtBy) };
    const tree = { cat: node.category, span, features: structureData(node.features, tags), rule, children };
    originals.set(tree, node);
    siblings.push(tree);
    for (const child of node.children.toReversed()) pending.push([child, children]);
  }
  return Object.assign(top[0], probabilitiesOf(root), root.mrs && { mrs: mrsText(root.mrs) });
}

function builderText(builtBy: Location, category: string): string {
  const declaration = builtBy as RuleDeclaration | EntryDeclaration;
  return "mother" in declaration ? ruleText(declaration) : `${category} -> '${declaration.word}'`;
}

/** A view, and the place in an object or array where its data belongs. */
type Slot = readonly [view: View, owner: object, key: string | number];

export function structureData(root: View, tags = new Tags([root])): FeatureStructure {
  const top: FeatureStructure[] = [];
  const pending: Slot[] = [[root, top, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [view, owner, key] = next;
    const slots: Slot[] = [];
    const data = outermostData(view, tags, slots);
    if (typeof data !== "string") originals.set(data, view);
    put(owner, key, data);
    for (const slot of slots.reverse()) pending.push(slot);
  }
  return top[0];
}

/** The data of a view without its inner values, for each of which a slot is added to `slots`. */
function outermostData(view: View, tags: Tags, slots: Slot[]): FeatureStructure {
  const listOf = (views: readonly View[]): FeatureStructure[] => {
    const list: FeatureStructure[] = [];
    for (const [index, member] of views.entries()) slots.push([member, list, index]);
    return list;
  };
  if (view.kind === "atom") return view.text;
  if (view.kind === "term") return { $term: view.text };
  if (view.kind !== "matrix") return { [`$${view.kind}`]: listOf(view.items) };
  const $ref = tags.reference(view);
  if ($ref) return { $ref };
  const { type, features, negations, disjunctions } = view;
  const $id = tags.define(view);
  if (!$id && features.length + negations.length + disjunctions.length === 0) return type ?? {};
  const data = { ...($id && { $id }), ...(type !== undefined && { $type: type }) };
  for (const [label, value] of features) {
    // The key is made now, so that features come before `$not` and `$or`.
    put(data, keyOf(label), "");
    slots.push([value, data, keyOf(label)]);
  }
  if (negations.length > 0) put(data, "$not", listOf(negations));
  const choices = disjunctions.map((members) => ({ $or: listOf(members) }));
  return Object.assign(data, choices.length > 1 ? { $and: choices } : choices[0]);
}

/** Labels are users' text, and assigning to `__proto__` would make no key. */
function put(owner: object, key: string | number, value: unknown): void {
  if (key !== "__proto__") Reflect.set(owner, key, value);
  else Object.defineProperty(owner, key, { value, enumerable: true, writable: true, configurable: true });
}
