import { copy } from "./freeze.js";
import { FILLED, isFeature, type Label, TYPE } from "./labels.js";
import { hasFeatures } from "./special-arcs.js";
import type { Node, Workspace } from "./workspace.js";

/**
 * PC-PATR's `<path> <= source`. Only the last arc of the path is redirected, so other paths that shared the old value
 * keep it, while every path to the arc's own node sees the new one.
 */
export function priorityUnion(
  workspace: Workspace,
  root: Node,
  path: readonly Label[],
  source: Node | undefined,
): void {
  if (source === undefined || (source >= 0 && workspace.isEmpty(source))) return;
  const parent = workspace.ensure(root, path.slice(0, -1));
  const label = path[path.length - 1];
  const old = workspace.get(parent, label);
  const blends = old !== undefined && hasFeatures(workspace, old) && hasFeatures(workspace, source);
  workspace.set(parent, label, blends ? overlay(workspace, copy(workspace, old), copy(workspace, source)) : source);
}

/** Writes `top` over `bottom`, which it returns. */
function overlay(workspace: Workspace, bottom: Node, top: Node): Node {
  const pairs: [under: Node, over: Node][] = [[bottom, top]];
  const seen = new Set<string>();
  for (const [under, over] of pairs) {
    workspace.checkUnfolded(pairs.length);
    if (workspace.areAlike(under, over)) continue;
    for (const [label, value] of workspace.arcs(over)) {
      const old = workspace.get(under, label);
      if (old === value || label === FILLED) continue;
      if (label === TYPE) workspace.remove(under, FILLED);
      if (old !== undefined && value >= 0 && workspace.isEmpty(value)) continue;
      if (old === undefined || !isFeature(label) || !hasFeatures(workspace, old) || !hasFeatures(workspace, value)) {
        workspace.set(under, label, value);
      } else if (!seen.has(`${old} ${value}`)) {
        seen.add(`${old} ${value}`);
        pairs.push([old, value]);
      }
    }
  }
  return bottom;
}
