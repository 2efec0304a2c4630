/** Why one structure does not subsume another. */
import { copy } from "./freeze.js";
import { CONDITIONS, isFeature, type Label } from "./labels.js";
import type { Structure } from "./store.js";
import { subsumes } from "./subsume.js";
import { unify } from "./unify.js";
import type { Node, Workspace } from "./workspace.js";

/** Something that the general structure says, and that does not follow from the specific one. */
export type Mismatch<Path = readonly Label[], Value = Node> =
  | { readonly kind: "value"; readonly path: Path; readonly general: Value; readonly specific: Value | undefined }
  | { readonly kind: "sharing"; readonly path: Path; readonly otherPath: Path };

/**
 * `general` must not subsume `specific`. Each part of it is tested with `subsumes` as a structure of its own, so a part
 * is blamed only if it really does not follow, whatever the types and disjunctions around it.
 */
export function findMismatch(workspace: Workspace, general: Structure, specific: Structure): Mismatch {
  const holdsOf = (structure: Structure, part: Node): boolean =>
    subsumes(workspace, copy(workspace, part), workspace.load(structure));
  // A negation or disjunction that is cut off from the other nodes it mentions no longer says what `general` does.
  const fails = (part: Node): boolean => !holdsOf(specific, part) && holdsOf(general, part);
  const under = (path: readonly Label[], node: Node): Node =>
    path.reduceRight((value, label) => workspace.cellWithArc(label, value), node);
  const featuresOf = (node: Node) => workspace.arcs(node).filter(([label]) => isFeature(label));

  const path: Label[] = [];
  const passed = new Set<Node>();
  let from = workspace.load(general);
  let to: Node | undefined = workspace.load(specific);
  while (to !== undefined && to >= 0) {
    passed.add(from);
    const arc = featuresOf(from).find(([label, value]) => !passed.has(value) && fails(under([...path, label], value)));
    // Some alternatives may have the feature, so it would be wrong to call it missing.
    if (!arc || (workspace.get(to, arc[0]) === undefined && workspace.get(to, CONDITIONS) !== undefined)) break;
    path.push(arc[0]);
    from = arc[1];
    to = workspace.get(to, arc[0]);
  }

  const firstPaths = new Map<Node, readonly Label[]>(to === undefined || to < 0 ? [] : [[from, path]]);
  for (const [node, pathToNode] of firstPaths) {
    workspace.checkUnfolded(firstPaths.size);
    for (const [label, value] of featuresOf(node)) {
      if (value < 0) continue;
      const otherPath = [...pathToNode, label];
      const firstPath = firstPaths.get(value);
      if (!firstPath) {
        firstPaths.set(value, otherPath);
        continue;
      }
      const shared = workspace.emptyCell();
      const sharing = under(firstPath, shared);
      unify(workspace, sharing, under(otherPath, shared));
      if (fails(sharing)) return { kind: "sharing", path: firstPath, otherPath };
    }
  }
  return { kind: "value", path, general: from, specific: to };
}
