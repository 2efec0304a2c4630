/** What a compiled rule says, in any notation: which paths of its symbols have values, and which are one node. */

import { hardenDefaults } from "../../features/defaults.js";
import type { Label } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import { emptyMatrix, type View } from "../../features/view.js";
import { Viewer } from "../../features/viewer.js";
import type { Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import { type Category, MOTHER } from "../../grammar/layout.js";
import type { Rule } from "../../grammar/rule.js";
import type { RuleSymbol } from "../../notation/declarations.js";
import { eachPath, isValue, overlap, type Path, pathOf } from "./paths.js";

/** A path below one symbol of a rule. */
export interface Position {
  readonly slot: Label;
  readonly path: Path;
}

export interface Setting extends Position {
  readonly value: View;
}

export interface Statements {
  readonly rule: Rule;
  /** The mother first. Quoted words are left out. */
  readonly symbols: ReadonlyMap<Label, { readonly symbol: RuleSymbol; readonly category: Category }>;
  readonly settings: readonly Setting[];
  /** Each lists the positions that share one node. What is shared only through a shared parent is not listed. */
  readonly links: readonly (readonly Position[])[];
  /** A priority union or `generalize` copies from the second position to the first. */
  readonly copies: readonly (readonly [Position, Position])[];
  /** What logical tests look at, and whole symbols that have too many paths to list. */
  readonly opaque: readonly Position[];
}

interface SharedNode {
  readonly positions: Position[];
  /** The labels that lead to it, from each parent. */
  readonly arcs: Map<View | undefined, Set<string | undefined>>;
}

/** Views of the symbols in a DAG, with defaults as plain values. Resets the workspace. */
export function viewsIn(workspace: Workspace, { names }: Grammar, dag: Structure, slots: readonly Label[]): View[] {
  workspace.reset();
  const root = workspace.load(dag);
  hardenDefaults(workspace, root);
  const viewer = new Viewer(workspace, names);
  return slots.map((slot) => {
    const node = workspace.get(root, slot);
    return node === undefined ? emptyMatrix() : viewer.view(node);
  });
}

/** `isSupplied` tells the paths that the notation fills in, such as the category. */
export function statementsOf(
  workspace: Workspace,
  grammar: Grammar,
  rule: Rule,
  isSupplied: (path: Path) => boolean,
): Statements {
  const symbols = new Map([[MOTHER, { symbol: rule.declaration.mother, category: rule.category }]]);
  for (const { part, slot, category } of rule.dots)
    if (part.kind === "symbol") symbols.set(slot, { symbol: part, category });
  const slots = [...symbols.keys()];
  const steps = [rule.starts, ...rule.dots.map((dot) => dot.steps)].flat();
  const dags = new Set(rule.isBare ? [] : [rule.dag, ...steps.flatMap((it) => it.additions.map(({ dag }) => dag))]);
  const settings = new Map<string, Setting>();
  const links = new Map<string, Position[]>();
  const opaque: Position[] = [];
  for (const dag of dags) {
    const nodes = new Map<View, SharedNode>();
    for (const [index, root] of viewsIn(workspace, grammar, dag, slots).entries()) {
      const slot = slots[index];
      const isWhole = eachPath(root, (path, view, parent) => {
        if (isValue(view) && !isSupplied(path)) settings.set(`${slot} ${path}`, { slot, path, value: view });
        if (view.kind !== "matrix") return;
        const node: SharedNode = nodes.get(view) ?? { positions: [], arcs: new Map() };
        nodes.set(view, node);
        node.positions.push({ slot, path });
        const label = parent ? path.split(" ").at(-2) : `${slot}`;
        node.arcs.set(parent, (node.arcs.get(parent) ?? new Set()).add(label));
      });
      if (!isWhole) opaque.push({ slot, path: "" });
    }
    for (const { positions, arcs } of nodes.values()) {
      const isShared = arcs.size > 1 || [...arcs.values()][0].size > 1;
      if (isShared) links.set(JSON.stringify(positions), positions);
    }
  }
  const viewer = new Viewer(workspace, grammar.names);
  const positionOf = (labels: readonly Label[]): Position => ({
    slot: labels[0],
    path: pathOf(viewer.pathNames(labels)),
  });
  const copies: [Position, Position][] = [];
  for (const operation of rule.operations) {
    const target = positionOf(operation.path);
    if (operation.kind === "test") opaque.push(target);
    else if (operation.kind === "generalization") for (const it of operation.of) copies.push([target, positionOf(it)]);
    else if (operation.from) copies.push([target, positionOf(operation.from)]);
    else if (operation.declaration.kind === "priority-union" && operation.declaration.value.kind === "atom") {
      const value = { kind: "atom", text: operation.declaration.value.text } as const;
      settings.set(`${target.slot} ${target.path}<=`, { ...target, value });
    }
  }
  return { rule, symbols, settings: [...settings.values()], links: [...links.values()], copies, opaque };
}

/** The positions of the rule that hold the same value as this one, itself first. */
export function sameAs({ links, copies }: Statements, start: Position): Position[] {
  const found = [start];
  const groups = copies.length > 0 ? [...links, ...copies] : links;
  for (const { slot, path } of found) {
    for (const group of groups) {
      const member = group.find((it) => it.slot === slot && path.startsWith(it.path));
      for (const other of member ? group : []) {
        const next = { slot: other.slot, path: other.path + path.slice(member?.path.length) };
        const isNew = !found.some((it) => it.slot === next.slot && it.path === next.path);
        if (isNew && found.length < MAX_SAME) found.push(next);
      }
    }
  }
  return found;
}

/** A rule with a cycle has endlessly many paths to one node. */
const MAX_SAME = 24;

/** Whether the rule has a value or a link at the position or below it, or a value where the position would be. */
export function speaksOf({ settings, links, copies }: Statements, { slot, path }: Position): boolean {
  const isWithin = (it: Position): boolean => it.slot === slot && it.path.startsWith(path);
  return (
    settings.some((it) => isWithin(it) || (it.slot === slot && path.startsWith(it.path))) ||
    links.some((group) => group.some(isWithin)) ||
    copies.some((pair) => pair.some(isWithin))
  );
}

/** `checked`: given a value, tested, or shared between daughters. `passed`: only shared with the mother. */
export type Use = "ignored" | "passed" | "checked";

export function useOf(statements: Statements, position: Position): Use {
  const same = sameAs(statements, position);
  const meets = ({ slot, path }: Position): boolean => same.some((it) => it.slot === slot && overlap(path, it.path));
  if (statements.settings.some(meets) || same.filter(({ slot }) => slot !== MOTHER).length > 1) return "checked";
  return same.length > 1 || speaksOf(statements, position) ? "passed" : "ignored";
}

/** A head is commonly named like its phrase, as N is like NP. */
export function isNamedLikeMother({ symbols }: Statements, slot: Label): boolean {
  return symbols.get(MOTHER)?.symbol.name[0] === symbols.get(slot)?.symbol.name[0];
}
