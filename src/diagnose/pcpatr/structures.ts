/**
 * The structures that PC-PATR shows in a tree. It builds each phrase by itself, and then unifies each with what its mother
 * says of it, from the root down. Only priority union makes that differ from applying all the rules together: where a
 * mother has overwritten a value, the daughter no longer unifies, and so hands nothing down to its own daughters.
 */
import type { Analysis } from "../../earley/forest/analysis.js";
import { applyRule } from "../../earley/forest/tree-builder.js";
import type { Items } from "../../earley/items.js";
import { hardenDefaults } from "../../features/defaults.js";
import { unify } from "../../features/unify.js";
import type { View } from "../../features/view.js";
import { Viewer } from "../../features/viewer.js";
import type { Node } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import { MOTHER } from "../../grammar/layout.js";

export function hasPriorityUnion({ rules }: Grammar): boolean {
  return rules.some(({ operations }) => operations.some(({ kind }) => kind === "priority-union"));
}

/** Resets the workspace. */
export function structuresFromAbove(items: Items, root: Analysis): Map<Analysis, View> {
  const { workspace, grammar } = items;
  workspace.reset();
  const shown = new Map<Analysis, Node>();
  const pending: [Analysis, fromAbove?: Node][] = [[root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [analysis, fromAbove] = next;
    const parts = new Map(analysis.daughters.map((daughter) => [daughter, workspace.load(daughter.state.item.dag)]));
    const built = analysis.entry ? workspace.load(analysis.state.item.dag) : applyRule(items, analysis, parts);
    const own = workspace.get(built, MOTHER);
    if (own === undefined) continue;
    shown.set(analysis, fromAbove ?? own);
    const fits = fromAbove === undefined || workspace.keepIf(() => unify(workspace, fromAbove, own));
    for (const [daughter, part] of [...parts].reverse())
      pending.push([daughter, fits ? workspace.get(part, MOTHER) : undefined]);
  }
  if (grammar.declarations.parameters.keepsDefaults) hardenDefaults(workspace, workspace.list([...shown.values()]));
  const viewer = new Viewer(workspace, grammar.names, "whole");
  return new Map([...shown].map(([analysis, node]) => [analysis, viewer.view(node)]));
}
