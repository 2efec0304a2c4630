/** Finds the definition, and the line in it, that gives a node of a rule or entry its type. */

import type { Analysis } from "../../earley/forest/analysis.js";
import { isFeature, type Label } from "../../features/labels.js";
import type { Atom } from "../../features/symbols.js";
import { meetOf, typeOf } from "../../features/well-formed.js";
import type { Node, Workspace } from "../../features/workspace.js";
import type { Definitions } from "../../grammar/compile/definitions.js";
import { MOTHER } from "../../grammar/layout.js";
import type { Location } from "../../messages/source.js";
import type { InstanceDeclaration, TypeDeclaration } from "../../notation/declarations.js";
import { writtenValues } from "../../notation/traversal.js";
import type { Contribution } from "./violation.js";

export interface Written {
  readonly location: Location;
  /** The type in whose definition it stands. Undefined if it is in the instance itself. */
  readonly definedIn: string | undefined;
}

interface Mention extends Written {
  readonly type: Atom;
  /** The type is not named. A feature that it introduces is. */
  readonly isImplied: boolean;
}

export function instanceOf({ entry, steps }: Analysis): InstanceDeclaration {
  return (entry?.declaration ?? steps[0].rule.declaration).instance as InstanceDeclaration;
}

/** Where the contribution's type is written, or else the part of it that keeps it from unifying with `against`. */
export function whereWritten(
  workspace: Workspace,
  definitions: Definitions,
  { node, dag, path: [arc, ...features] }: Contribution,
  against: Atom,
): Written | undefined {
  const { symbols } = workspace;
  const { hierarchy, settings } = definitions;
  const rule = node.steps[0]?.rule;
  const instance = rule?.isTop ? settings.roots[Math.max(0, rule.oneOf.indexOf(dag))] : instanceOf(node);
  const labelsOf = (names: readonly string[]): Label[] => names.map((name) => symbols.label(name));
  const { first, rest } = settings.lists;
  const daughter = (nth: number): string[] => [...settings.daughtersPath, ...Array(nth).fill(rest), first];
  const way = arc === MOTHER || rule.isTop ? [] : labelsOf(daughter(arc - MOTHER - 1));
  workspace.reset();
  const root = definitions.describe(workspace, instance);
  const target = root === undefined ? undefined : workspace.follow(root, [...way, ...features]);
  if (root === undefined || target === undefined) return undefined;

  const mentions: Mention[] = [];
  const search = (cell: Node, { source, parents, body }: TypeDeclaration | InstanceDeclaration, definedIn?: string) => {
    const note = (type: Atom | undefined, at: number, isImplied = false): void => {
      if (type !== undefined) mentions.push({ type, location: { source, at }, definedIn, isImplied });
    };
    if (cell === target && definedIn === undefined)
      for (const { name, at } of parents) note(definitions.typeNamed(name), at);
    if (cell === target && definedIn !== undefined) return;
    for (const { path, value } of writtenValues(body)) {
      if (value.kind === "tag" || workspace.follow(cell, labelsOf(path)) !== target) continue;
      if (value.kind === "atom")
        note(value.quoted ? symbols.atom(value.text) : definitions.typeNamed(value.text), value.at);
      if (value.kind !== "matrix") continue;
      note(definitions.typeNamed(value.type ?? ""), value.at);
      for (const { label, at } of value.features) note(definitions.introducerOf(symbols.label(label)), at, true);
    }
  };
  search(workspace.find(root), instance);
  // Any node above the target may have it from its type, or from a supertype of that.
  const cells = new Set([workspace.find(root)]);
  for (const cell of cells) {
    const type = typeOf(workspace, cell);
    const supertypes = new Set(type === undefined ? [] : hierarchy.nearestTo(symbols, type));
    for (const { name, parents } of supertypes) {
      const declaration = definitions.declarationOf(name) as TypeDeclaration;
      for (const part of [declaration, ...(declaration.addenda ?? [])]) search(cell, part, name);
      for (const parent of parents) supertypes.add(parent);
    }
    for (const [label, value] of workspace.arcs(cell)) if (isFeature(label)) cells.add(value);
  }

  const relevant = mentions.filter(({ type }) => !hierarchy.subsumes(symbols, type, against));
  const rankOf = ({ type, isImplied }: Mention): number =>
    4 * Number(meetOf(workspace, type, against) !== 0) +
    2 * Number(relevant.some((other) => other.type !== type && hierarchy.subsumes(symbols, type, other.type))) +
    Number(isImplied);
  return relevant.toSorted((a, b) => rankOf(a) - rankOf(b))[0];
}
